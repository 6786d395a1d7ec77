"""Seeded random input."""

from random import Random


def random_polynomial(random: Random, names: str, homogeneous: bool, highest: int = 3) -> str:
    degree = random.randint(1, highest)
    terms = []
    for position in range(random.randint(2, 3)):
        factors = degree if homogeneous or position == 0 else random.randint(0, degree)
        coefficient = random.choice([1, -1, 1, -1, 2, -3, 5, 12345678901234567890123])
        terms.append("*".join([str(coefficient), *random.choices(names, k=factors)]))
    return " + ".join(terms)


def random_ideal(random: Random) -> str:
    names = "abcd"[:random.randint(2, 4)]
    field = random.choice(["Q", "Q", "Q", "Z/2Z", "Z/7Z", "Z/32003Z"])
    homogeneous = random.random() < 0.4
    generators = [random_polynomial(random, names, homogeneous)
                  for _ in range(random.choice([1, 2, 2, 2, 3, 3]))]
    return f"{field}[{','.join(names)}]{{{', '.join(generators)}}}"


def random_binomial_ideal(random: Random) -> str:
    names = "abcd"[:random.randint(2, 4)]

    def monomial(lowest: int) -> str:
        return "*".join(["1", *random.choices(names, k=random.randint(lowest, 4))])

    generators = [monomial(2) + (" - " + monomial(0) if random.random() < 0.85 else "")
                  for _ in range(random.randint(2, 4))]
    return f"{random.choice(['Q', 'Z/2Z', 'Z/5Z'])}[{','.join(names)}]{{{', '.join(generators)}}}"


def random_ideals(seed: int, count: int) -> list[str]:
    random = Random(seed)
    return [(random_ideal if i % 4 else random_binomial_ideal)(random) for i in range(count)]


def random_matrix(random: Random, rows: int, columns: int, low: int, high: int) -> list[list[int]]:
    return [[random.randint(low, high) for _ in range(columns)] for _ in range(rows)]
