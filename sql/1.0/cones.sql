-- Polyhedral cones.

CREATE FUNCTION facets(cone cone) RETURNS SETOF numeric[]
    LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE ROWS 10 AS 'MODULE_PATHNAME', 'gfan_facets';
COMMENT ON FUNCTION facets(cone) IS 'the primitive inner normals of the facets';

CREATE FUNCTION _gfan_contains(cone, numeric[]) RETURNS boolean
    LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE AS 'MODULE_PATHNAME', 'gfan_cone_contains_point';
CREATE OPERATOR @> (
    LEFTARG = cone, RIGHTARG = numeric[], FUNCTION = _gfan_contains, RESTRICT = contsel,
    JOIN = contjoinsel);
COMMENT ON OPERATOR @> (cone, numeric[]) IS 'the cone contains the point';
