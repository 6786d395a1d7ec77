\pset format unaligned
\pset tuples_only on

-- Two of these cones share a ray that is not flippable.
SELECT * FROM groebner_fan_faces('{a^3 + b^3 + a^2*b^2}') ORDER BY dimension, weight;
SELECT * FROM groebner_fan_faces('{a^2 - b}', restricted => true) ORDER BY dimension, weight;
SELECT * FROM groebner_fan_edges('{a^2 - b, a*b - 1}') ORDER BY normal;
SELECT i, f_vector(i), f_vector(i, true), homogeneity_space(i) FROM (VALUES
    ('Q[a,b]{a^3 + b^3 + a^2*b^2}'::ideal), ('Q[a,b,c]{a, b + c}'), ('Q[a,b]{}'), ('Q[a]{1}'), ('{1}')
) AS v (i);
SELECT groebner_cone('{x + y + z}', ARRAY[2,2,1]), groebner_cone('{x + y + z}', ARRAY[-1,-2,-3]);

-- The twisted cubic gives an octagon.
SELECT * FROM state_polytope('{a*c - b^2, a*d - b*c, b*d - c^2}') ORDER BY vertex;
SELECT * FROM state_polytope('{x^2 - y}') ORDER BY vertex;

SELECT i, symmetries(i) FROM (VALUES
    ('{x + 2*y}'::ideal), ('{x - y + z}'), ('{x^2 + y^2, x*y*(x - y)}'), ('{x + y, y^2 + x*y + z}'),
    ('Z/5Z[x,y]{x^2 + 2*x*y + 4*y^2}'), ('{1}')
) AS v (i);
SELECT initial_ideal, orbit_size FROM groebner_fan_orbits(grassmann_ideal(2, 5)) ORDER BY 2, 1;
SELECT initial_ideal, orbit_size FROM groebner_fan_orbits('{x + y + z}', ARRAY[2,1,3]) ORDER BY 2;
SELECT initial_ideal, orbit_size
FROM (SELECT ideal_agg(s) FROM (SELECT sum(('x' || i)::polynomial ^ k) AS s
                                FROM generate_series(1, 12) i, generate_series(1, 2) k
                                GROUP BY k) AS sums) AS t (i), groebner_fan_orbits(i);
SELECT orbit_size FROM groebner_fan_orbits('{a+b+c+d+e+f+g+h+i+j+k+l}', method => 'reverse_search');
SELECT orbit_size FROM groebner_fan_orbits(minors_ideal(2, 2, 22));

SELECT outcome('SELECT count(*) FROM ' || call) FROM unnest(ARRAY[
    $$groebner_fan_orbits('{x + y}', ARRAY[1,1])$$, $$groebner_fan_orbits('{x + y}', ARRAY[1,0])$$,
    $$groebner_fan_orbits('{x + y}', ARRAY[1,2,3])$$,
    $$groebner_fan_orbits('{x + y}', ARRAY[[2,1],[2,-1]])$$,
    $$groebner_fan_orbits('{x + y}', method => 'depth_first')$$,
    $$state_polytope('{x + y + 1}')$$, $$state_polytope('{x^2000000000 - y}')$$
]) AS call;
