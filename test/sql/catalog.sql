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
SET client_min_messages = notice;
CALL create_fan_catalog(:catalog);
RESET client_min_messages;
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

-- A fan that has cones keeps its ideal and its symmetry, but not its name.
UPDATE :schema.fans SET ideal = '{x + y}' WHERE name = 'mod 3';
UPDATE :schema.fans SET up_to_symmetry = true WHERE name = 'mod 3';
UPDATE :schema.fans SET symmetries = NULL WHERE name = 'Grass25';
UPDATE :schema.fans SET name = 'G', family = 'G', ideal = ideal WHERE name = 'Grass25';
DELETE FROM :schema.fans WHERE name = 'G';
-- One whose cones are gone starts anew.
DELETE FROM :schema.cones USING :schema.fans WHERE fan_id = id AND name = 'Grass24';
UPDATE :schema.fans SET ideal = cyclic_ideal(4) WHERE name = 'Grass24';

-- Failures do not stop the others, and a later call tries them again.
INSERT INTO :schema.fans (name, ideal, up_to_symmetry, symmetries)
VALUES ('skew', '{x^2 - y}', true, '{{2,1}}'), ('sound', '{x - y}', true, '{{2,1}}'),
       ('steep', '{x - y^2000000000, z - x^2}', false, NULL);
CALL store_fans(:catalog);
SELECT name, complete, cones, sqlstate, message
FROM :schema.fans LEFT JOIN :schema.failures ON fan_id = id ORDER BY id;
SELECT name, cones, expected_cones, seconds_left FROM :schema.forecast ORDER BY name;
UPDATE :schema.fans SET symmetries = NULL WHERE name = 'skew';
CALL store_fans(:catalog);
DELETE FROM :schema.fans WHERE name = 'steep';
SELECT count(*) FROM :schema.failures;
CALL upgrade_fan_catalog('nowhere');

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
UPDATE :schema.catalog_format SET version = 3;
CALL store_fans(:catalog);
CALL upgrade_fan_catalog(:catalog);
