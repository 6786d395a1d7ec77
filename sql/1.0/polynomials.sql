-- Polynomials.

CREATE FUNCTION variables(polynomial polynomial) RETURNS text[]
    LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE AS 'MODULE_PATHNAME', 'gfan_variables';
COMMENT ON FUNCTION variables(polynomial) IS 'the variables that occur, in natural order';

CREATE FUNCTION monic(polynomial polynomial) RETURNS polynomial
    LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE AS 'MODULE_PATHNAME', 'gfan_monic';
COMMENT ON FUNCTION monic(polynomial) IS 'the scalar multiple whose first term has coefficient 1';
