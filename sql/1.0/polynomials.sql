-- Polynomials.

CREATE FUNCTION variables(polynomial polynomial) RETURNS text[]
    LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE AS 'MODULE_PATHNAME', 'gfan_variables';
COMMENT ON FUNCTION variables(polynomial) IS 'the variables that occur, in natural order';

CREATE FUNCTION monic(polynomial polynomial) RETURNS polynomial
    LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE AS 'MODULE_PATHNAME', 'gfan_monic';
COMMENT ON FUNCTION monic(polynomial) IS 'the scalar multiple whose first term has coefficient 1';

CREATE FUNCTION characteristic(polynomial polynomial) RETURNS int
    LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE AS 'MODULE_PATHNAME', 'gfan_characteristic';
COMMENT ON FUNCTION characteristic(polynomial) IS 'the characteristic of the field';

CREATE FUNCTION degree(polynomial polynomial) RETURNS int
    LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE AS 'MODULE_PATHNAME', 'gfan_degree';
COMMENT ON FUNCTION degree(polynomial) IS 'the total degree, or -1 for zero';

-- Without this, a bare literal could be a polynomial or a marked_basis.
CREATE FUNCTION degree(polynomial text) RETURNS int
    LANGUAGE sql IMMUTABLE STRICT PARALLEL SAFE
    RETURN degree($1::polynomial);
COMMENT ON FUNCTION degree(text) IS 'the total degree of a polynomial given as text';

CREATE FUNCTION terms(polynomial polynomial) RETURNS SETOF polynomial
    LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE ROWS 10 AS 'MODULE_PATHNAME', 'gfan_terms';
COMMENT ON FUNCTION terms(polynomial) IS 'the terms, with their coefficients';

CREATE FUNCTION initial_form(
    polynomial polynomial, weight numeric[], variables text[]
) RETURNS polynomial
    LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE AS 'MODULE_PATHNAME', 'gfan_initial_form';
COMMENT ON FUNCTION initial_form(polynomial, numeric[], text[]) IS 'the terms of maximal weight';

CREATE FUNCTION divide(
    polynomial polynomial, divisors polynomial[], ordering text, variables text[] DEFAULT NULL,
    OUT quotients polynomial[], OUT remainder polynomial
) RETURNS record
    LANGUAGE c IMMUTABLE PARALLEL SAFE AS 'MODULE_PATHNAME', 'gfan_divide';
COMMENT ON FUNCTION divide(polynomial, polynomial[], text, text[]) IS 'the division algorithm';

CREATE FUNCTION s_polynomial(
    f polynomial, g polynomial, ordering text, variables text[] DEFAULT NULL
) RETURNS polynomial
    LANGUAGE c IMMUTABLE PARALLEL SAFE AS 'MODULE_PATHNAME', 'gfan_s_polynomial';
COMMENT ON FUNCTION s_polynomial(polynomial, polynomial, text, text[]) IS 'the S-polynomial';

CREATE FUNCTION divide(
    polynomial polynomial, divisors polynomial[], ordering numeric[],
    variables text[] DEFAULT NULL, OUT quotients polynomial[], OUT remainder polynomial
) RETURNS record
    LANGUAGE c IMMUTABLE PARALLEL SAFE AS 'MODULE_PATHNAME', 'gfan_divide';
COMMENT ON FUNCTION divide(polynomial, polynomial[], numeric[], text[]) IS
    'the division algorithm, for rows of weights';

CREATE FUNCTION s_polynomial(
    f polynomial, g polynomial, ordering numeric[], variables text[] DEFAULT NULL
) RETURNS polynomial
    LANGUAGE c IMMUTABLE PARALLEL SAFE AS 'MODULE_PATHNAME', 'gfan_s_polynomial';
COMMENT ON FUNCTION s_polynomial(polynomial, polynomial, numeric[], text[]) IS
    'the S-polynomial, for rows of weights';
