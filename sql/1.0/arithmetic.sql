-- Arithmetic on polynomials.
--
-- Numbers are numeric, and their casts are not implicit. Otherwise these operators would capture
-- other people's expressions, such as 2 ^ 3 and $1 ^ 2.

CREATE FUNCTION _gfan_constant(numeric) RETURNS polynomial
    LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE AS 'MODULE_PATHNAME', 'gfan_constant';
CREATE FUNCTION _gfan_constant(int) RETURNS polynomial
    LANGUAGE sql IMMUTABLE STRICT PARALLEL SAFE
    RETURN _gfan_constant($1::numeric);
CREATE FUNCTION _gfan_constant(bigint) RETURNS polynomial
    LANGUAGE sql IMMUTABLE STRICT PARALLEL SAFE
    RETURN _gfan_constant($1::numeric);
CREATE CAST (numeric AS polynomial) WITH FUNCTION _gfan_constant(numeric) AS ASSIGNMENT;
COMMENT ON CAST (numeric AS polynomial) IS 'a constant over Q';
CREATE CAST (int AS polynomial) WITH FUNCTION _gfan_constant(int) AS ASSIGNMENT;
COMMENT ON CAST (int AS polynomial) IS 'a constant over Q';
CREATE CAST (bigint AS polynomial) WITH FUNCTION _gfan_constant(bigint) AS ASSIGNMENT;
COMMENT ON CAST (bigint AS polynomial) IS 'a constant over Q';

CREATE FUNCTION _gfan_add(polynomial, polynomial) RETURNS polynomial
    LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE AS 'MODULE_PATHNAME', 'gfan_add';
CREATE OPERATOR + (LEFTARG = polynomial, RIGHTARG = polynomial, FUNCTION = _gfan_add);
COMMENT ON OPERATOR + (polynomial, polynomial) IS 'sum';

CREATE FUNCTION _gfan_add(polynomial, numeric) RETURNS polynomial
    LANGUAGE sql IMMUTABLE STRICT PARALLEL SAFE
    RETURN _gfan_add($1, _gfan_constant($2));
CREATE OPERATOR + (LEFTARG = polynomial, RIGHTARG = numeric, FUNCTION = _gfan_add);
COMMENT ON OPERATOR + (polynomial, numeric) IS 'sum with a number';

CREATE FUNCTION _gfan_add(numeric, polynomial) RETURNS polynomial
    LANGUAGE sql IMMUTABLE STRICT PARALLEL SAFE
    RETURN _gfan_add(_gfan_constant($1), $2);
CREATE OPERATOR + (LEFTARG = numeric, RIGHTARG = polynomial, FUNCTION = _gfan_add);
COMMENT ON OPERATOR + (numeric, polynomial) IS 'sum with a number';

CREATE FUNCTION _gfan_subtract(polynomial, polynomial) RETURNS polynomial
    LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE AS 'MODULE_PATHNAME', 'gfan_subtract';
CREATE OPERATOR - (LEFTARG = polynomial, RIGHTARG = polynomial, FUNCTION = _gfan_subtract);
COMMENT ON OPERATOR - (polynomial, polynomial) IS 'difference';

CREATE FUNCTION _gfan_subtract(polynomial, numeric) RETURNS polynomial
    LANGUAGE sql IMMUTABLE STRICT PARALLEL SAFE
    RETURN _gfan_subtract($1, _gfan_constant($2));
CREATE OPERATOR - (LEFTARG = polynomial, RIGHTARG = numeric, FUNCTION = _gfan_subtract);
COMMENT ON OPERATOR - (polynomial, numeric) IS 'difference with a number';

CREATE FUNCTION _gfan_subtract(numeric, polynomial) RETURNS polynomial
    LANGUAGE sql IMMUTABLE STRICT PARALLEL SAFE
    RETURN _gfan_subtract(_gfan_constant($1), $2);
CREATE OPERATOR - (LEFTARG = numeric, RIGHTARG = polynomial, FUNCTION = _gfan_subtract);
COMMENT ON OPERATOR - (numeric, polynomial) IS 'difference with a number';

CREATE FUNCTION _gfan_multiply(polynomial, polynomial) RETURNS polynomial
    LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE AS 'MODULE_PATHNAME', 'gfan_multiply';
CREATE OPERATOR * (LEFTARG = polynomial, RIGHTARG = polynomial, FUNCTION = _gfan_multiply);
COMMENT ON OPERATOR * (polynomial, polynomial) IS 'product';

CREATE FUNCTION _gfan_multiply(polynomial, numeric) RETURNS polynomial
    LANGUAGE sql IMMUTABLE STRICT PARALLEL SAFE
    RETURN _gfan_multiply($1, _gfan_constant($2));
CREATE OPERATOR * (LEFTARG = polynomial, RIGHTARG = numeric, FUNCTION = _gfan_multiply);
COMMENT ON OPERATOR * (polynomial, numeric) IS 'product with a number';

CREATE FUNCTION _gfan_multiply(numeric, polynomial) RETURNS polynomial
    LANGUAGE sql IMMUTABLE STRICT PARALLEL SAFE
    RETURN _gfan_multiply(_gfan_constant($1), $2);
CREATE OPERATOR * (LEFTARG = numeric, RIGHTARG = polynomial, FUNCTION = _gfan_multiply);
COMMENT ON OPERATOR * (numeric, polynomial) IS 'product with a number';

CREATE FUNCTION _gfan_negate(polynomial) RETURNS polynomial
    LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE AS 'MODULE_PATHNAME', 'gfan_negate';
CREATE OPERATOR - (RIGHTARG = polynomial, FUNCTION = _gfan_negate);
COMMENT ON OPERATOR - (NONE, polynomial) IS 'negative';

CREATE FUNCTION _gfan_divide(polynomial, numeric) RETURNS polynomial
    LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE AS 'MODULE_PATHNAME', 'gfan_divide_by_number';
CREATE OPERATOR / (LEFTARG = polynomial, RIGHTARG = numeric, FUNCTION = _gfan_divide);
COMMENT ON OPERATOR / (polynomial, numeric) IS 'quotient by a number';

CREATE FUNCTION _gfan_power(polynomial, numeric) RETURNS polynomial
    LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE AS 'MODULE_PATHNAME', 'gfan_power';
CREATE OPERATOR ^ (LEFTARG = polynomial, RIGHTARG = numeric, FUNCTION = _gfan_power);
COMMENT ON OPERATOR ^ (polynomial, numeric) IS 'power, with a nonnegative integer exponent';

CREATE FUNCTION substitute(
    polynomial polynomial, variables text[], replacements polynomial[]
) RETURNS polynomial
    LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE AS 'MODULE_PATHNAME', 'gfan_substitute';
COMMENT ON FUNCTION substitute(polynomial, text[], polynomial[]) IS
    'replaces several variables at once';

CREATE FUNCTION substitute(
    polynomial polynomial, variable text, replacement polynomial
) RETURNS polynomial
    LANGUAGE sql IMMUTABLE STRICT PARALLEL SAFE
    RETURN substitute($1, ARRAY[$2], ARRAY[$3]);
COMMENT ON FUNCTION substitute(polynomial, text, polynomial) IS 'replaces a variable';

CREATE FUNCTION _gfan_sum_final(internal) RETURNS polynomial
    LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE AS 'MODULE_PATHNAME', 'gfan_sum_final';
CREATE AGGREGATE sum(polynomial polynomial) (
    SFUNC = array_agg_transfn, STYPE = internal, FINALFUNC = _gfan_sum_final, PARALLEL = SAFE);
COMMENT ON AGGREGATE sum(polynomial) IS 'the sum of the polynomials that are not NULL';

-- Without this, bare literals could be a polynomial or a list of them.
CREATE FUNCTION substitute(
    polynomial polynomial, variable text, replacement text
) RETURNS polynomial
    LANGUAGE sql IMMUTABLE STRICT PARALLEL SAFE
    RETURN substitute($1, $2, $3::polynomial);
COMMENT ON FUNCTION substitute(polynomial, text, text) IS
    'replaces a variable by a polynomial given as text';
