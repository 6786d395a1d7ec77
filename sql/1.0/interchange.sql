-- The files of other systems, and pictures. The wrappers stream, as those in fans.sql do.

CREATE FUNCTION read_gfan(text text, OUT ideal ideal, OUT symmetries int[]) RETURNS record
    LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 10 AS 'MODULE_PATHNAME', 'gfan_read_gfan';
COMMENT ON FUNCTION read_gfan(text) IS 'an input file of Gfan, under its reading rules';

CREATE FUNCTION _gfan_read_bases(text) RETURNS SETOF marked_basis
    LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE ROWS 100 AS 'MODULE_PATHNAME', 'gfan_read_gfan_bases';
CREATE FUNCTION read_gfan_bases(text text) RETURNS SETOF marked_basis
    LANGUAGE sql IMMUTABLE PARALLEL SAFE
BEGIN ATOMIC
    SELECT _gfan_read_bases($1);
END;
COMMENT ON FUNCTION read_gfan_bases(text) IS 'the bases in the output of gfan _bases';

CREATE FUNCTION read_matrix(text text) RETURNS int[]
    LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE AS 'MODULE_PATHNAME', 'gfan_read_matrix';
COMMENT ON FUNCTION read_matrix(text) IS 'a matrix as 4ti2 or Gfan writes it, or in brackets';

CREATE FUNCTION format_ideal(ideal ideal, dialect text) RETURNS text
    LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 10 AS 'MODULE_PATHNAME', 'gfan_format_ideal';
COMMENT ON FUNCTION format_ideal(ideal, text) IS
    'the ideal for gfan, singular, macaulay2, sage, oscar or latex';

CREATE FUNCTION format_ideal(basis marked_basis, dialect text) RETURNS text
    LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 10 AS 'MODULE_PATHNAME', 'gfan_format_ideal';
COMMENT ON FUNCTION format_ideal(marked_basis, text) IS
    'the same as for an ideal, with each marked term first';

CREATE FUNCTION _gfan_bases_lines(ideal) RETURNS SETOF text
    LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE AS 'MODULE_PATHNAME', 'gfan_bases_lines';
CREATE FUNCTION gfan_bases_text(ideal ideal) RETURNS SETOF text
    LANGUAGE sql IMMUTABLE PARALLEL SAFE
BEGIN ATOMIC
    SELECT _gfan_bases_lines($1);
END;
COMMENT ON FUNCTION gfan_bases_text(ideal) IS 'the lines that gfan _bases writes';

CREATE FUNCTION _gfan_fan_lines(ideal) RETURNS SETOF text
    LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE AS 'MODULE_PATHNAME', 'gfan_fan_lines';
CREATE FUNCTION gfan_fan_text(ideal ideal) RETURNS SETOF text
    LANGUAGE sql IMMUTABLE PARALLEL SAFE
BEGIN ATOMIC
    SELECT _gfan_fan_lines($1);
END;
COMMENT ON FUNCTION gfan_fan_text(ideal) IS 'the lines that gfan _groebnerfan writes';

CREATE FUNCTION fan_svg(
    ideal ideal, variables text[] DEFAULT NULL, weights numeric[] DEFAULT NULL
) RETURNS text
    LANGUAGE c IMMUTABLE PARALLEL SAFE COST 1000 AS 'MODULE_PATHNAME', 'gfan_fan_svg';
COMMENT ON FUNCTION fan_svg(ideal, text[], numeric[]) IS
    'a picture of the fan: the plane, or the triangle of three variables or weights';

CREATE FUNCTION staircase_svg(ideal ideal) RETURNS text
    LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 100 AS 'MODULE_PATHNAME', 'gfan_staircase_svg';
COMMENT ON FUNCTION staircase_svg(ideal) IS
    'a picture of a monomial ideal in two or three variables';
