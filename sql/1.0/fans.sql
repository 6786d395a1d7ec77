-- The Groebner fan.
--
-- A C function in FROM always runs to its end, while one in a select list streams. So each public
-- function here is an SQL wrapper that the planner can inline, which rules out STRICT and SET.

CREATE FUNCTION _gfan_cones(ideal, boolean, numeric[]) RETURNS SETOF bigint
    LANGUAGE c IMMUTABLE PARALLEL SAFE ROWS 100 AS 'MODULE_PATHNAME', 'gfan_cones';

-- The columns of a cone, from its ticket. See src/pg/cursor.h.
CREATE FUNCTION _gfan_row_initial_ideal(bigint) RETURNS ideal
    LANGUAGE c STABLE STRICT PARALLEL SAFE AS 'MODULE_PATHNAME', 'gfan_row_initial_ideal';
CREATE FUNCTION _gfan_row_basis(bigint) RETURNS marked_basis
    LANGUAGE c STABLE STRICT PARALLEL SAFE AS 'MODULE_PATHNAME', 'gfan_row_basis';
CREATE FUNCTION _gfan_row_cone(bigint) RETURNS cone
    LANGUAGE c STABLE STRICT PARALLEL SAFE AS 'MODULE_PATHNAME', 'gfan_row_cone';
CREATE FUNCTION _gfan_row_weight(bigint) RETURNS numeric[]
    LANGUAGE c STABLE STRICT PARALLEL SAFE AS 'MODULE_PATHNAME', 'gfan_row_weight';
CREATE FUNCTION _gfan_row_degree(bigint) RETURNS int
    LANGUAGE c STABLE STRICT PARALLEL SAFE AS 'MODULE_PATHNAME', 'gfan_row_degree';
CREATE FUNCTION _gfan_row_size(bigint) RETURNS int
    LANGUAGE c STABLE STRICT PARALLEL SAFE AS 'MODULE_PATHNAME', 'gfan_row_size';
CREATE FUNCTION _gfan_row_neighbors(bigint) RETURNS int
    LANGUAGE c STABLE STRICT PARALLEL SAFE AS 'MODULE_PATHNAME', 'gfan_row_neighbors';

-- OFFSET 0 keeps the accessors right above the scan, and each to one call for each row.
CREATE FUNCTION groebner_fan(
    ideal ideal, restricted boolean DEFAULT false, containing numeric[] DEFAULT NULL
) RETURNS TABLE (
    initial_ideal ideal, basis marked_basis, cone cone, weight numeric[],
    degree int, size int, neighbors int
) LANGUAGE sql IMMUTABLE PARALLEL SAFE
BEGIN ATOMIC
    SELECT _gfan_row_initial_ideal(ticket), _gfan_row_basis(ticket), _gfan_row_cone(ticket),
           _gfan_row_weight(ticket), _gfan_row_degree(ticket), _gfan_row_size(ticket),
           _gfan_row_neighbors(ticket)
    FROM (SELECT _gfan_cones($1, $2, $3) AS ticket) AS search
    OFFSET 0;
END;
COMMENT ON FUNCTION groebner_fan(ideal, boolean, numeric[]) IS
    'one row for each maximal cone of the Groebner fan';

CREATE FUNCTION degree_compatible_fan(
    ideal ideal
) RETURNS TABLE (
    initial_ideal ideal, basis marked_basis, cone cone, weight numeric[],
    degree int, size int, neighbors int
)
    LANGUAGE sql IMMUTABLE PARALLEL SAFE
BEGIN ATOMIC
    SELECT * FROM groebner_fan(
        $1, false, pg_catalog.array_fill(1.0, ARRAY[pg_catalog.cardinality(variables($1))]));
END;
COMMENT ON FUNCTION degree_compatible_fan(ideal) IS
    'the rows of groebner_fan whose cones contain (1,...,1)';

CREATE FUNCTION symmetries(ideal ideal) RETURNS int[]
    LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 100 AS 'MODULE_PATHNAME', 'gfan_symmetries';
COMMENT ON FUNCTION symmetries(ideal) IS
    'signed permutations that fix the ideal, and generate all that can occur';

CREATE FUNCTION _gfan_row_orbit_size(bigint) RETURNS numeric
    LANGUAGE c STABLE STRICT PARALLEL SAFE AS 'MODULE_PATHNAME', 'gfan_row_orbit_size';

CREATE FUNCTION _gfan_orbits(ideal, int[], text) RETURNS SETOF bigint
    LANGUAGE c IMMUTABLE PARALLEL SAFE ROWS 100 AS 'MODULE_PATHNAME', 'gfan_orbits';
CREATE FUNCTION groebner_fan_orbits(
    ideal ideal, symmetries int[] DEFAULT NULL, method text DEFAULT 'breadth_first'
) RETURNS TABLE (
    initial_ideal ideal, basis marked_basis, cone cone, weight numeric[], degree int, size int,
    neighbors int, orbit_size numeric
)
    LANGUAGE sql IMMUTABLE PARALLEL SAFE
BEGIN ATOMIC
    SELECT _gfan_row_initial_ideal(ticket), _gfan_row_basis(ticket), _gfan_row_cone(ticket),
           _gfan_row_weight(ticket), _gfan_row_degree(ticket), _gfan_row_size(ticket),
           _gfan_row_neighbors(ticket), _gfan_row_orbit_size(ticket)
    FROM (SELECT _gfan_orbits($1, $2, $3) AS ticket) AS search
    OFFSET 0;
END;
COMMENT ON FUNCTION groebner_fan_orbits(ideal, int[], text) IS
    'one canonical cone for each orbit, by breadth_first or reverse_search';

CREATE FUNCTION groebner_fan_root(ideal ideal, rule int DEFAULT 1) RETURNS marked_basis
    LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 100 AS 'MODULE_PATHNAME', 'gfan_fan_root';
COMMENT ON FUNCTION groebner_fan_root(ideal, int) IS 'the root of the search tree';

CREATE FUNCTION _gfan_row_depth(bigint) RETURNS int
    LANGUAGE c STABLE STRICT PARALLEL SAFE AS 'MODULE_PATHNAME', 'gfan_row_depth';
CREATE FUNCTION _gfan_row_pending(bigint) RETURNS boolean
    LANGUAGE c STABLE STRICT PARALLEL SAFE AS 'MODULE_PATHNAME', 'gfan_row_pending';
CREATE FUNCTION _gfan_forest(marked_basis[], bigint, int[], int) RETURNS SETOF bigint
    LANGUAGE c IMMUTABLE PARALLEL SAFE ROWS 100 AS 'MODULE_PATHNAME', 'gfan_subtrees';
CREATE FUNCTION _gfan_subtrees(
    marked_basis[], bigint, int[], int
) RETURNS TABLE (
    initial_ideal ideal, basis marked_basis, cone cone, weight numeric[], degree int, size int,
    neighbors int, orbit_size numeric, depth int, pending boolean
)
    LANGUAGE sql IMMUTABLE PARALLEL SAFE
BEGIN ATOMIC
    SELECT _gfan_row_initial_ideal(ticket), _gfan_row_basis(ticket), _gfan_row_cone(ticket),
           _gfan_row_weight(ticket), _gfan_row_degree(ticket), _gfan_row_size(ticket),
           _gfan_row_neighbors(ticket), _gfan_row_orbit_size(ticket), _gfan_row_depth(ticket),
           _gfan_row_pending(ticket)
    FROM (SELECT _gfan_forest($1, $2, $3, $4) AS ticket) AS search
    OFFSET 0;
END;
COMMENT ON FUNCTION _gfan_subtrees(marked_basis[], bigint, int[], int) IS
    'several subtrees of one fan, under one budget';

CREATE FUNCTION groebner_subtree(
    root marked_basis, budget bigint DEFAULT NULL, symmetries int[] DEFAULT NULL, rule int DEFAULT 1
) RETURNS TABLE (
    initial_ideal ideal, basis marked_basis, cone cone, weight numeric[], degree int, size int,
    neighbors int, orbit_size numeric, depth int, pending boolean
)
    LANGUAGE sql IMMUTABLE PARALLEL SAFE
BEGIN ATOMIC
    SELECT * FROM _gfan_subtrees(ARRAY[$1], $2, $3, $4);
END;
COMMENT ON FUNCTION groebner_subtree(marked_basis, bigint, int[], int) IS
    'the cones under a root of the search tree, and past the budget the pending roots';
