\pset format unaligned
\pset tuples_only on

-- A line, under both conventions.
SELECT * FROM tropical_variety('{x + y + 1}') ORDER BY weight;
SELECT * FROM tropical_variety('{x + y + 1}', 'min') ORDER BY weight;
SELECT * FROM tropical_variety_orbits('{x + y + z}');

-- A monomial in the ideal, given or hidden; the unit ideal; and the zero ideal.
SELECT count(*) FROM tropical_variety('{p + q + r, p^2*q}');
SELECT count(*) FROM tropical_variety('{p + q + r, p + q + 2*r}');
SELECT count(*) FROM tropical_variety_orbits('Q[x]{1}');
SELECT * FROM tropical_variety('Q[x,y]{}');

-- Only a lineality space.
SELECT * FROM tropical_variety('Q[p,q,r]{p + q}');
-- Four points in the torus, none of them rational, and others outside it.
SELECT * FROM tropical_variety('{p^3 + p, q^3 + 2*q, p^3*(p^2 + 1)^2 + q^2*(q^2 + 2)^3}');
-- An inhomogeneous curve of degree four.
SELECT rays(cone), multiplicity
FROM tropical_variety('{p^2 + q^2 + r^2 - 1, p*q + p*r + q*r + 1}', 'min') ORDER BY 1;
-- A square doubles the multiplicities, and the edges of a Newton polygon can be long.
SELECT weight, multiplicity FROM tropical_variety('{(x + y + 1)^2}') ORDER BY weight;
SELECT weight, multiplicity FROM tropical_variety('{x^1000000 + y^1500000 + 1}') ORDER BY weight;
-- The variety depends on the field.
SELECT count(*) FROM tropical_variety('Q[a..d]{a + b + c, a - b + d}');
SELECT count(*) FROM tropical_variety('Z/2Z[a..d]{a + b + c, a - b + d}');

-- Two subtori. One traversal would find the cones of only one.
SET client_min_messages = notice;
SELECT count(*) FROM tropical_variety('{a - b, c - d}'::ideal * '{a - c, b - e}');
RESET client_min_messages;
-- Generators that are no tropical basis: each has two terms of greatest weight at (1,1,0).
SELECT tropical_contains('{p + q + r, 2*p + 3*q - r}', weight)
FROM (VALUES (ARRAY[1,1,0]), (ARRAY[-2,-2,-2])) AS weights (weight);

SELECT (SELECT count(*) FROM tropical_variety(NULL)),
       (SELECT count(*) FROM tropical_variety_orbits(NULL)),
       (SELECT count(*) FROM tropical_variety_orbits('{x + y}', NULL, NULL));
SELECT outcome(expression) FROM unnest(ARRAY[
    $$tropical_variety('{x + y}', 'least')$$, $$tropical_variety_orbits('{x + y}', NULL, '')$$,
    $$tropical_contains('{x + y}', ARRAY[1,2], 'mid')$$, $$tropical_contains('{x + y}', ARRAY[1])$$,
    $$tropical_contains('{x + y}', ARRAY[1,NULL])$$,
    $$tropical_variety_orbits('{x + y^2 + z}', ARRAY[[2,1,3]])$$,
    $$tropical_variety_orbits('{x + y + z}', ARRAY[[2,1]])$$
]) AS expression;
