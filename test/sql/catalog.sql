\pset format unaligned
\pset tuples_only on
\set VERBOSITY terse

SELECT basis, depth, pending FROM groebner_subtree(groebner_fan_root('{a^2 - b, a*b - 1}'), 1);
SELECT count(*) FROM groebner_subtree(NULL);
SELECT outcome(expression) FROM unnest(ARRAY[
    $$groebner_fan_root('{x}', 2)$$, $$groebner_subtree('{x}', rule => 2)$$,
    $$groebner_subtree('{x}', -1)$$, $$_gfan_subtrees('{"{x - y}", "{x + y}"}', 1, NULL, 1)$$,
    $$_gfan_subtrees('{"{x - y}", "{x}"}', 1, NULL, 1)$$,
    $$_gfan_ask_cluster('now', '{0}', '{"{x}"}', 1, NULL, 1)$$
]) AS expression;

-- Names are data.
\set catalog '''a "b"; %s $1'''
\set schema '"a ""b""; %s $1"'
CALL create_fan_catalog(:catalog);
CALL create_fan_catalog(:catalog);
-- Reports of progress depend on the clock.
SET client_min_messages = warning;
CALL store_fan(:catalog, 'it''s %I', '{x + y + z}', family => 'sums', parameters => '{"n": 3}');
CALL store_fan(:catalog, 'it''s %I', '{x + y + z, 2*x^2 + 2*x*y + 2*x*z}');
CALL store_fan(:catalog, 'it''s %I', '{x + y}');
CALL store_fan(:catalog, 'it''s %I', 'Z/2Z[x,y,z]{x + y + z}');
CALL store_fan(:catalog, 'it''s %I', '{x + y + z}', up_to_symmetry => true);
CALL store_fan(:catalog, 'mod 3', 'Z/3Z[x,y,z]{x + 2*y, z^2}');
-- These values are far larger than a btree entry.
CALL store_fan(:catalog, 'large', (minors_ideal(1, 30, 30) + '{a - b}'));
INSERT INTO :schema.fans (name, ideal, up_to_symmetry)
SELECT 'Grass2' || n, grassmann_ideal(2, n), true FROM generate_series(4, 5) AS n;
CALL store_fans(:catalog);
SELECT name, family, parameters, symmetries IS NOT NULL, rule, complete, cones, count(*),
       sum(orbit_size)
FROM :schema.fans JOIN :schema.cones ON fan_id = id GROUP BY id ORDER BY id;

-- The index must find what the operator does, also where a prime changes the polynomial.
CREATE INDEX ON :schema.cones USING gin (basis);
CREATE VIEW holders AS SELECT f, (SELECT count(*) FROM :schema.cones WHERE basis ? f)
FROM unnest('{x + y + z, -x/2 - y/2 - z/2, x - y, x - y + 3*w, x/3 - y/3, x + y, 0, z^2,
              "Z/3Z[x,y] 2*x + y", "Z/5Z[z] z^2"}'::polynomial[]) AS f;
SET enable_bitmapscan = off;
TABLE holders;
RESET enable_bitmapscan;
SET enable_seqscan = off;
EXPLAIN (COSTS OFF) TABLE holders;
TABLE holders;
RESET enable_seqscan;

BEGIN;
CALL store_fans(:catalog);
ROLLBACK;
CALL store_fans('nowhere');
CALL store_fan(:catalog, NULL, '{x}');
CALL store_fans(:catalog, cluster => 'nowhere');
CALL create_fan_cluster('nowhere');
UPDATE :schema.fans SET complete = false, rule = 2 WHERE name = 'mod 3';
CALL store_fans(:catalog);
INSERT INTO :schema.pending (fan_id, root) SELECT id, groebner_basis(ideal) FROM :schema.fans
WHERE NOT complete;
CALL store_fans(:catalog);
UPDATE :schema.catalog_format SET version = 2;
CALL store_fans(:catalog);
