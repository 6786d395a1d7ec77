\pset format unaligned
\pset tuples_only on

-- Each list is one value, however it is written.
CREATE FUNCTION readings(type text, VARIADIC inputs text[]) RETURNS SETOF text
BEGIN ATOMIC
    SELECT DISTINCT read_as(type, input) FROM unnest(inputs) AS input;
END;

SELECT readings('ideal', 'Q[x,y]{x}', 'QQ[x,y]{x}', 'ℚ[x, y] {x}', '\mathbb{Q}[x,y]\{x\}');
SELECT readings('ideal', 'Z/7Z[x,y]{2x+y}', 'ZZ/7[x,y]{2x+y}', 'GF(7)[x,y]{2x+y}', 'F_7[x,y]{2x+y}');
SELECT readings('ideal', 'Q[a..d,x9..x11,y_1..y_2]{}', 'Q[a,b,c,d,x9,x10,x11,y_{1},y₂]{0}');
SELECT readings('ideal', '{x, y-1}', '(x, y-1)', '<x, y-1>', '⟨x, y-1⟩', '[x, y-1]', 'ideal(x, y-1)',
                'x, y-1', '{x, y-1,}', 'x, y-1;', '(x), (y-1)', '{2-2y, x, 0, -x};');
SELECT readings('ideal', '(x+y)*(x-y)', '((x+y)(x-y))', 'x^2 = y^2', 'x^2 == y^2');
SELECT readings('polynomial', 'x^2*y', 'x**2*y', 'x^2y', 'x^2 y', 'x^{2} \cdot y', 'x²y', 'x²·y',
                'Q[x,y] x2y', 'Q[y,z,x] xyx', 'x^(2)*y + z - z');
SELECT readings('polynomial', '1/2*x', '1/2x', 'x/2', '(1/2)*x', '1//2*x', '0.5*x', '.5x',
                '\frac{1}{2}x', 'Q[x,y] 5e-1*x', '3x/6', 'x/(1+1)', '2x/2^2');
SELECT readings('polynomial', 'x--y', 'x+y', '-(-x-y)', 'x-+-y', E'\uFEFF x\u00a0\u2212\t(-y) # sum\r\n\r\n');
SELECT readings('polynomial', 'x_1*x_{1,2}', 'x_{1} x_(1,2)', 'x₁·x_{1, 2}');
SELECT readings('polynomial', 'alpha*beta_1', 'αβ₁', '\alpha\beta_{1}');

SELECT input, read_as('polynomial', input) FROM unnest(ARRAY[
    'x^2*y - 3/2*z', '0', '-7/14', '-x^2', '2*3*x', '(x+1)^3', 'x10 + x2 + x[3] + Q[1]', '0^0',
    'Z/3Z[x,y,z] x - y', 'Z/3Z[x] 1/2', 'Q[foo,x] foo + x', 'Q[x(1),x(2)] x(1)*x(2)^2', 'x(1)',
    'Q[d,e] 5e-1', 'Q[a,b,ab] ab*a', 'x^2147483647', '123456789012345678901234567890*x/3',
    'Z/2147483647Z[x] (x - 1)^2', 'Z/5Z[x] 2^2000000000*x',
    -- errors
    '', 'x+', 'x^y', 'x^2^3', 'x^-1', 'x^1.5', '1/x', '1/0', 'Z/3Z[x] 1/3', 'xy', '5e-1', '(x+y',
    'x+y)', 'x 2', 'x $ y', 'Q[x] y', 'Q[x,x] x', 'Z/6Z[x] x', 'Z/0Z[x] x', 'Z/2147483659Z[x] x',
    'Q[a,b,ab,bb] abb', 'Q[x1,y] y2', 'Q[x,y] x2^3', 'Q[x..a] x', 'x^2147483648', 'x^2147483647*x',
    '(x^65536)^32768', '(a+b+c+d+e+f+g+h)^100000', 'Q[x] 1e999999999999', '3^2000000000',
    'Q[x1..x2000000000] 1'
]) AS input;
SELECT read_as('polynomial', repeat('(', 1000000));
SELECT read_as('polynomial', repeat('-', 1000000) || 'x');
SELECT read_as('polynomial', 'x' || repeat('1', 100));

SELECT input, read_as('ideal', input) FROM unnest(ARRAY[
    'Q[x,y,z]{x*z - 1, 2*y - 2*x^2}', 'Q[y,x]{2*x - y}', '{}', '{3}', 'Z/2Z[a]{2*a}',
    '', '{x', '{x,,y}', '{x} y', '(x, y]'
]) AS input;

SELECT input, read_as('marked_basis', input) FROM unnest(ARRAY[
    'Q[x,y]{y - x^2}', 'Q[x,y]{-2*x^2 + 2*y}', 'Q[x]{}', 'Q[x]{5}',
    'Q[a,b]{a^2 - b, a*b - 1}', '{1 + x}', '{x^2 - y, y^2 - x, x*y*z - x^2}', '{x - y^2, y - x^2}',
    '{x, x*y}', '{x - y, y - z}', '{(x + y)^2}', '{x - x + y}'
]) AS input;

SELECT input, read_as('cone', input) FROM unnest(ARRAY[
    'R^2{}', 'R^0{}', 'R^2{(0,0) >= 0}', 'R^2{(2,0) >= 0, (1,1) >= 0, (0,3) >= 0}',
    'R^3{(1,0,0) >= 0, (1,1,0) >= 0, (-1,-1,0) >= 0}', 'R^2{(1,0) >= 0, (0,1) >= 0, (-1,-1) >= 0}',
    '{1,2}', 'R^2{(1,2,3) >= 0}', 'R^2{(1,2) > 0}', 'R^5000{}'
]) AS input;
