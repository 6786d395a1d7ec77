CREATE EXTENSION gfan;

-- Reports of progress depend on the clock, so a test asks for the notices that it expects.
ALTER DATABASE :"DBNAME" SET client_min_messages = warning;

-- The value of an expression, or its error with the SQLSTATE.
CREATE FUNCTION outcome(expression text) RETURNS text LANGUAGE plpgsql AS $$
DECLARE
    result text;
BEGIN
    EXECUTE format('SELECT string_agg(v::text, ''; '') FROM (SELECT (%s)) AS s (v)', expression)
        INTO result;
    RETURN result;
EXCEPTION WHEN OTHERS THEN
    RETURN SQLSTATE || ' ' || SQLERRM;
END
$$;

CREATE FUNCTION read_as(type text, input text) RETURNS text
RETURN outcome(format('%L::%s', input, type));
