-- Ideals.

CREATE FUNCTION variables(ideal ideal) RETURNS text[]
    LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE AS 'MODULE_PATHNAME', 'gfan_variables';
COMMENT ON FUNCTION variables(ideal) IS 'the variables of the ring, greatest first';

CREATE FUNCTION generators(ideal ideal) RETURNS SETOF polynomial
    LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE ROWS 10 AS 'MODULE_PATHNAME', 'gfan_ideal_generators';
COMMENT ON FUNCTION generators(ideal) IS 'the generators, each as monic gives it';
