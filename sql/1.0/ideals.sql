-- Ideals.

CREATE FUNCTION variables(ideal ideal) RETURNS text[]
    LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE AS 'MODULE_PATHNAME', 'gfan_variables';
COMMENT ON FUNCTION variables(ideal) IS 'the variables of the ring, greatest first';

CREATE FUNCTION generators(ideal ideal) RETURNS SETOF polynomial
    LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE ROWS 10 AS 'MODULE_PATHNAME', 'gfan_ideal_generators';
COMMENT ON FUNCTION generators(ideal) IS 'the generators, each as monic gives it';

CREATE FUNCTION make_ideal(generators polynomial[], ring text DEFAULT NULL) RETURNS ideal
    LANGUAGE c IMMUTABLE PARALLEL SAFE AS 'MODULE_PATHNAME', 'gfan_make_ideal';
COMMENT ON FUNCTION make_ideal(polynomial[], text) IS
    'the ideal of these generators, in a ring such as Q[x,y] or else in their own variables';

CREATE FUNCTION make_ideal(generators text[], ring text DEFAULT NULL) RETURNS ideal
    LANGUAGE c IMMUTABLE PARALLEL SAFE AS 'MODULE_PATHNAME', 'gfan_make_ideal_from_text';
COMMENT ON FUNCTION make_ideal(text[], text) IS
    'the ideal of these generators, read in a ring such as Q[x,y] or else in their own variables';

CREATE FUNCTION _gfan_ideal_agg_final(internal) RETURNS ideal
    LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE AS 'MODULE_PATHNAME', 'gfan_ideal_agg_final';
CREATE AGGREGATE ideal_agg(polynomial polynomial) (
    SFUNC = array_agg_transfn, STYPE = internal, FINALFUNC = _gfan_ideal_agg_final, PARALLEL = SAFE);
COMMENT ON AGGREGATE ideal_agg(polynomial) IS 'the ideal of the polynomials that are not NULL';

CREATE FUNCTION saturate(ideal ideal, polynomial polynomial) RETURNS ideal
    LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 100 AS 'MODULE_PATHNAME', 'gfan_saturate';
COMMENT ON FUNCTION saturate(ideal, polynomial) IS 'the saturation I : f^infinity';
