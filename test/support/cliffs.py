"""Small inputs that a plain method takes very long on. Each is a condition that must hold."""

POINTS = "ARRAY[[1,2,3,4,5,6,7,8,9,10],[2,7,1,8,3,9,4,10,6,5],[9,4,6,10,1,7,2,8,5,3]]"
CURVE = [53725, 61919, 64670, 69340, 78539, 95043]


def curve(exponents: list[int]) -> str:
    generators = ", ".join(f"x{i + 1} - t^{a}" for i, a in enumerate(exponents))
    return f"eliminate('{{{generators}}}', '{{t}}') = toric_ideal(ARRAY{exponents})"


def polygon(n: int) -> str:
    rays = f"ARRAY(SELECT ARRAY[1, i, i * i] FROM generate_series(1, {n}) AS i)"
    return f"(SELECT count(*) FROM facets(cone_from_rays({rays}))) = {n}"


def power_of_x(n: int) -> str:
    basis = "groebner_basis('{2*x - 3*y}')"
    return f"normal_form('x^{n}', {basis}) = '(3/2)^{n} * y^{n}'"


def power_sums(n: int) -> str:
    """Its initial ideals are (x1, x2^2, ..., xn^n) and the n! images of that."""
    sums = ", ".join(" + ".join(f"x{i}^{k}" for i in range(n)) for k in range(1, n + 1))
    orbits = f"groebner_fan_orbits('{{{sums}}}')"
    return f"ARRAY(SELECT orbit_size FROM {orbits}) = ARRAY[factorial({n})]"


HIGH_DEGREE = "'{x^200 - 2*y, y^2 - 3*x*y + 1}'"
TRIANGLES = ", ".join(f"a{i}*b{i}, b{i}*c{i}, a{i}*c{i}" for i in range(30))

CLIFFS = {
    "a multiple of a linear form": (
        "'{a+b+c+d+e+f+g+h}'::ideal @> 'a^31*(a+b+c+d+e+f+g+h)'::polynomial"
    ),
    "a multiple of high degree": (
        "normal_form('x^50000*(x - 2*y^50000)', groebner_basis('{x - 2*y^50000}', 'lex')) = '0'"
    ),
    "coefficients that swell": (
        "groebner_basis('{3*x^4*y^10 - x^9*y^3 - x^2*y^4, 2*x^7*y^5 + 7*x^4 - 5*x^8*y^6 + 7*x*y^2, "
        "x^5*y^9 - x^4*y^7 - x}') = 'Q[x,y]{x}'"
    ),
    "a curve of degree 200, by elimination": (
        f"eliminate({HIGH_DEGREE}, '{{x}}') = '{{(y^2 + 1)^200 - 2*3^200*y^201}}'"
    ),
    "the radical of that curve": f"NOT in_radical('x'::polynomial, {HIGH_DEGREE})",
    "the symmetries of three points": (
        f"symmetries(ideal_of_points({POINTS})) = ARRAY[[1,2,3,4,5,6,7,8,9,10]]"
    ),
    "(x+y)^8000": "degree('(x+y)^8000'::polynomial) = 8000",
    "(1+x+y+z)^60": "degree('(1+x+y+z)^60'::polynomial) = 60",
    "(1+x)^2201 * (1-x)^2201": "'(1+x)^2201'::polynomial * '(1-x)^2201' = '(1-x^2)^2201'",
    "the normal form of x^30000": power_of_x(30000),
    "the normal form of x^90000": power_of_x(90000),
    "a monomial curve, by elimination": curve(CURVE),
    "the dimension of 30 triangles": f"dimension('{{{TRIANGLES}}}'::ideal) = 30",
    "the cone of 2,000 rays": polygon(2000),
    "the cone of 6,000 rays": polygon(6000),
    "the orbits of 10 power sums": power_sums(10),
}
