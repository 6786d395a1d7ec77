\pset format unaligned
\pset tuples_only on

-- Example 2.7 of "Computing Groebner fans", and its cone.
\set ideal '''Q[x,y,z]{x + y + z, x^3*z + x + y^2}'''
SELECT ordering, groebner_basis(:ideal, ordering) FROM unnest(ARRAY[
    'degrevlex', 'GRevLex', 'dp', 'deglex', 'Dp', 'lex', 'lex(z,y,x)', 'degrevlex(z > y > x)'
]) AS ordering;
SELECT groebner_basis(:ideal) = groebner_basis(:ideal, ARRAY[0,0,0]),
       groebner_basis(:ideal, 'lex(z,y,x)') = groebner_basis(:ideal, ARRAY[1,4,5]),
       groebner_basis(:ideal, ARRAY[1,4,5]) = groebner_basis(:ideal, ARRAY[0.1,0.4,0.5]),
       groebner_basis(:ideal, 'lex') = groebner_basis(:ideal, ARRAY[1e80,1e40,1]),
       groebner_basis(:ideal, 'deglex') = groebner_basis(:ideal, ARRAY[[1,1,1],[0,-1,-1],[0,0,-1]]);
SELECT groebner_basis(:ideal, ARRAY[1,4,5]) AS basis \gset
SELECT initial_ideal(:'basis'), groebner_cone(:'basis'), :'basis'::marked_basis::ideal;
SELECT n, outcome(format('flip(%L, %L)', :'basis', n)) FROM facets(groebner_cone(:'basis')) AS n;
SELECT w, groebner_cone(:'basis') @> w
FROM (VALUES (ARRAY[1.0,4,5]), (ARRAY[-2,-1,-1]), (ARRAY[1,2.999,3])) AS v (w);

SELECT groebner_basis('Z/1073741789Z[a,b]{2*a + 3*b}', 'lex');
SELECT groebner_basis('Q[a,b]{b^4 + a^3 - a^2 + a, a^4}', 'lex');
SELECT initial_ideal(groebner_basis('Q[a,b]{0.144*a*b + 0.018*a^2 + 0.05*a - 1.577,
                                            0.072*b^2 + 0.036*a*b + 0.05*b - 1.423}', 'lex'));
SELECT flip('Q[x,y]{y - x^2}', ARRAY[-1,0.5]);

SELECT * FROM generators('Q[y,x]{y - 2*x, 3*y^2}');
SELECT * FROM generators('Q[x,y]{2*y - x^2}'::marked_basis);
SELECT monic('2*y - 4*x'), monic('0'), monic('Z/5Z[x] 2*x + 1');
SELECT variables('Q[y,x]{x}'), variables('y + x10 + x2'::polynomial), variables('1'::polynomial);

SELECT outcome(expression) FROM unnest(ARRAY[
    $$groebner_basis('{x + y}', 'revlex')$$,
    $$groebner_basis('{x + y}', 'lex(x)')$$,
    $$groebner_basis('{x + y}', 'lex(x,x)')$$,
    $$groebner_basis('{x + y}', 'lex(x,z)')$$,
    $$groebner_basis('{x + y}', ARRAY[1,-1])$$,
    $$groebner_basis('{x + y}', ARRAY[[1,0],[0,-1]])$$,
    $$groebner_basis('{x + y}', ARRAY[1,2,3])$$,
    $$groebner_basis('{x + y}', ARRAY[1,NULL])$$,
    $$groebner_basis('{x + y}', ARRAY[1,'NaN']::numeric[])$$,
    $$groebner_basis('{x + y}', ARRAY[[[1,1]]])$$,
    $$groebner_basis('{a - b^65536, b - c^32768}', 'lex')$$,
    $$flip('{x + y}', ARRAY[-1,1])$$,
    $$flip('{x + y}', ARRAY[0,0])$$,
    $$flip('{x + 1}', ARRAY[1])$$,
    $$flip('{x + y}', ARRAY[1])$$,
    $$'R^2{}'::cone @> ARRAY[1,2,3]$$
]) AS expression;
