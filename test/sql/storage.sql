\pset format unaligned
\pset tuples_only on

-- Format 1, byte for byte. These lines never change.
SELECT v, _gfan_send(v), _gfan_hash(v), _gfan_hash(v, 1) FROM unnest(ARRAY[
    '0', 'x^2*y - 3/2*z', 'Z/3Z[x,y] x + 2*y', '4611686018427387903*x^4 - 4611686018427387904*y^300'
]::polynomial[]) AS v ORDER BY v;
SELECT v, _gfan_send(v), _gfan_hash(v) FROM unnest(ARRAY[
    'Q[x,y,z]{x^2 - y, 2*x*z - 1}', 'Q[x]{}', 'Z/32003Z[b,a]{a - 2*b}'
]::ideal[]) AS v ORDER BY v;
SELECT v, _gfan_send(v), _gfan_hash(v) FROM unnest(ARRAY[
    'Q[x,y]{y - x^2}', 'Q[x,y]{x^2 - y}'
]::marked_basis[]) AS v ORDER BY v;
SELECT v, _gfan_send(v), _gfan_hash(v) FROM unnest(ARRAY[
    'R^3{(1,-1,0) >= 0, (0,0,1) = 0}', 'R^1{}'
]::cone[]) AS v ORDER BY v;

-- Every kind of join, grouping and index gives the same answer.
CREATE TABLE cones AS
SELECT initial_ideal, basis, cone, (SELECT g FROM generators(basis) AS g ORDER BY g LIMIT 1)
FROM groebner_fan('{a^2 - b, a^3 - c, a^4 - d, a^5 - e}');
CREATE INDEX ON cones (initial_ideal);
CREATE INDEX ON cones USING hash (cone);
CREATE VIEW joined AS
SELECT count(*) AS pairs, count(DISTINCT g)
FROM cones JOIN cones AS again USING (initial_ideal, basis, cone, g);
SET enable_nestloop = off;
SET enable_hashjoin = off;
TABLE joined;
SET enable_hashjoin = on;
SET enable_mergejoin = off;
TABLE joined;
RESET ALL;
SET enable_seqscan = off;
EXPLAIN (COSTS OFF) SELECT * FROM cones WHERE initial_ideal = 'Q[a..e]{b,c,d,e}';
SELECT basis FROM cones WHERE initial_ideal = 'Q[a..e]{b,c,d,e}';
SELECT basis FROM cones WHERE cone = groebner_cone('{b - a^2, c - a^3, d - a^4, e - a^5}');
RESET ALL;

-- A value large enough to be stored out of line.
CREATE TABLE large AS SELECT '(x + 2*y + 3*z + 1)^30'::polynomial AS f;
SELECT length(f::text) > 100000, f = f::text::polynomial, variables(f) FROM large;

SELECT count(*) FROM pg_opclass WHERE opcname ~ '^(polynomial|ideal|marked_basis|cone)_'
    AND NOT amvalidate(oid);
-- Every public function has a comment.
SELECT oid::regprocedure FROM pg_proc
WHERE oid IN (SELECT objid FROM pg_depend WHERE deptype = 'e' AND classid = 'pg_proc'::regclass)
  AND proname !~ '^(_gfan_|plpgsql_)' AND obj_description(oid, 'pg_proc') IS NULL;
