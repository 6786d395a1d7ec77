\pset format unaligned
\pset tuples_only on

-- Table 1 of Huber and Thomas, up to A8: d, f0, f1, mn, mf and md.
CREATE FUNCTION incidence(edges int[]) RETURNS int[] RETURN ARRAY(
    SELECT ARRAY(SELECT (v IN (edges[e][1], edges[e][2]))::int FROM generate_subscripts(edges, 1) e)
    FROM generate_series(1, (SELECT max(v) FROM unnest(edges) v)) AS v);
WITH examples (name, matrix) AS (
    VALUES ('Pent', '{{1,1,1,1,1},{0,1,2,1,0},{0,0,1,2,1}}'::int[]),
           ('V23', '{{2,1,0,1,0,0},{0,1,2,0,1,0},{0,0,0,1,1,2}}'), ('gti', '{20,24,25,31}'),
           ('PV33', '{{3,2,2,1,1,0,0,0,0},{0,1,0,2,0,3,2,1,0},{0,0,1,0,2,0,1,2,3}}'),
           ('HM', '{247,248,345,15}')
    UNION SELECT 'A' || n, ARRAY(SELECT generate_series(1, n)) FROM generate_series(4, 8) AS n
    UNION SELECT 'K' || n, incidence(ARRAY(SELECT ARRAY[i, j] FROM generate_series(1, n) i,
                                           generate_series(i + 1, n) j)) FROM generate_series(5, 6) n
    UNION SELECT 'D2x' || n, incidence(ARRAY(SELECT ARRAY[i, j] FROM generate_series(1, 3) i,
                                             generate_series(4, 4 + n) j)) FROM generate_series(2, 3) n
)
SELECT name, cardinality(variables(i)) - dimension(i), f.*
FROM examples, toric_ideal(matrix) AS i, LATERAL (
    SELECT count(*), sum(neighbors) / 2, max(size), max(neighbors), max(degree) FROM groebner_fan(i)
) AS f
ORDER BY name COLLATE "C";

-- Figure 5 of "Computing Groebner fans": n, d, D and the number of cones.
SELECT name, cardinality(variables(i)), min(degree), max(degree), count(*)
FROM (VALUES
    ('Det334', minors_ideal(3, 3, 4)), ('Det335', minors_ideal(3, 3, 5)),
    ('Det344', minors_ideal(3, 4, 4)), ('Detsym34', symmetric_minors_ideal(3, 4)),
    ('Grass25', grassmann_ideal(2, 5)), ('Cyclic5', cyclic_ideal(5)),
    ('J4', generic_coordinates(stanley_reisner_ideal('{{1,2},{1,3},{1,4},{2,3},{2,4},{3,4}}'), 1))
) AS v (name, i), groebner_fan(i)
GROUP BY 1, 2 ORDER BY name COLLATE "C";

-- Binary codes: all cones, and the degree-compatible ones. The counts are those of CIDGEL.
SELECT code, (SELECT count(*) FROM groebner_fan(i)), (SELECT count(*) FROM degree_compatible_fan(i))
FROM unnest(ARRAY['11010010', '10101001 01101110', '10001001 01011101 00100010',
                  '10001101 01001111 00100011 00010101', '1000011 0100101 0010110 0001111']) AS code,
     code_ideal(ARRAY(SELECT string_to_array(r, NULL)::int[] FROM string_to_table(code, ' ') r)) AS i;

-- Remark 2.2 of Huber and Thomas: two binomials share a facet, and both turn in the flip.
SELECT b, flip(b, ARRAY[0,-1,1,-1,1])
FROM groebner_basis('Q[a..e]{b^3*d - b^2*c*e, a^2*c - b^2*e, b*c*d - c^2*e}',
                    'degrevlex(a,c,d,e,b)') AS b;

-- Toric ideals: a zero column, a repeated one, dependent rows, no kernel, no positive grading.
SELECT m, toric_ideal(m) FROM (VALUES
    ('{1,0,2}'::int[]), ('{3,3}'), ('{{1,1,1},{0,1,2},{2,3,4}}'), ('{{1,0},{0,1}}'), ('{2,-3}'), ('{0}')
) AS v (m);
SELECT count(*) FROM generators(toric_ideal(ARRAY[[9,3,9,5,7,5,1],[1,3,8,1,10,5,5]]));
SELECT lattice_ideal('{{2,-2}}'), lattice_ideal('{{0,0}}'), toric_ideal('{1,2}', '{s,t}', 5);
SELECT code_ideal('{{2,1,0},{1,2,1}}', 3);
SELECT minors_ideal(2, 2, 2), symmetric_minors_ideal(2, 2, '{a,b,c}'), grassmann_ideal(2, 4);
SELECT cyclic_ideal(3), ideal_of_points('{{0,0},{1,0.5},{0,0}}');
SELECT stanley_reisner_ideal('{{1,2,3},{3,4,0}}');
-- A seed gives these coordinates in every release.
SELECT generic_coordinates('Q[x,y]{x}', 1), generic_coordinates('Z/101Z[x,y]{x*y}', -7);

-- Arithmetic.
SELECT ('x'::polynomial + 'y') ^ 2 - 'x^2'::polynomial * 1, -'x - 1'::polynomial / 2;
SELECT 'Z/5Z[x] x'::polynomial * 'y/2', substitute('x^2 + y', 'x', 'y - 1');
SELECT substitute('x - 2*y', ARRAY['x','y'], '{y,x}');
SELECT sum('x'::polynomial ^ n), ideal_agg('x'::polynomial ^ n - 'y') FROM generate_series(1, 2) n;
SELECT make_ideal(ARRAY['xy', '0'], 'Q[y,x]'), make_ideal(ARRAY['x10'::polynomial, 'x2']);
SELECT saturate('{x^2*y, x*y^2*z}', 'x'), saturate('{x}', '0'), saturate('{x}', 'x');

SELECT outcome(expression) FROM unnest(ARRAY[
    $$toric_ideal(ARRAY[1,NULL])$$, $$toric_ideal('{}')$$, $$toric_ideal('{1,2}', '{x}')$$,
    $$toric_ideal('{1,2}', '{x,x}')$$, $$toric_ideal('{1,2}', characteristic => 4)$$,
    $$code_ideal('{1,1}', 6)$$, $$minors_ideal(3, 2, 5)$$, $$minors_ideal(0, 2, 2)$$,
    $$minors_ideal(15, 30, 30)$$, $$symmetric_minors_ideal(2, 2000000000)$$,
    $$grassmann_ideal(3, 2)$$, $$grassmann_ideal(20, 40)$$, $$cyclic_ideal(0)$$,
    $$cyclic_ideal(1000)$$, $$stanley_reisner_ideal('{{-1,2}}')$$,
    $$ideal_of_points('{{0.2}}', characteristic => 5)$$,
    $$SELECT count(*) FROM groebner_fan('{x + y}', containing => ARRAY[1,-1])$$,
    $$'x'::polynomial ^ -1$$, $$'Z/3Z[x] x'::polynomial + 'Z/5Z[x] x'$$
]) AS expression;
