\pset format unaligned
\pset tuples_only on

-- The cone over a square, times a line.
SELECT cone_from_rays(ARRAY[[1,1,1,5],[1,-1,1,0],[-1,1,1,0],[-0.5,-0.5,0.5,0],[0,0,1,0]],
                      ARRAY[0,0,0,-3]) AS square \gset
SELECT c, dimension(c), ambient_dimension(c), interior_point(c), f_vector(c), dual(c)
FROM (SELECT :'square'::cone) AS t (c);
SELECT * FROM rays(:'square');
SELECT * FROM lineality_space(:'square');
SELECT * FROM equations(dual(:'square'));
SELECT f, interior_point(f) FROM faces(cone_from_rays(ARRAY[[1,0,1],[0,1,1]])) AS f;

SELECT c, dual(c), f_vector(c), interior_point(c) FROM (VALUES
    (cone_from_inequalities(ARRAY[0,0])), (cone_from_rays(ARRAY[0,0])), ('R^0{}'),
    (cone_from_inequalities(NULL, ARRAY[2,-4])), (cone_from_inequalities(ARRAY[[1,1],[-1,-1]])),
    (cone_from_rays(ARRAY[[1e30,1],[1e30 + 1,1]]))
) AS v (c);
SELECT a * b, a @> b, a @> a * b, a * b @> a
FROM cone_from_rays(ARRAY[[1,0],[1,2]]) AS a, cone_from_rays(ARRAY[[1,1],[0,1]]) AS b;

SELECT outcome(expression) FROM unnest(ARRAY[
    $$'R^2{}'::cone * 'R^3{}'$$, $$'R^2{}'::cone @> 'R^3{}'::cone$$, $$'R^2{}'::cone @> '{1,2}'$$,
    $$cone_from_rays(ARRAY[1,2], ARRAY[1,2,3])$$, $$cone_from_inequalities('{}')$$,
    $$f_vector('Q[x1..x80]{}', restricted => true)$$
]) AS expression;
