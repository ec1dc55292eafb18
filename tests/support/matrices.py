"""Linear codes by brute force, sharing no code with the engine. Words and rows are strings of bits."""

from itertools import product


def words(length):
    return ["".join(bits) for bits in product("01", repeat=length)]


def columns(rows):
    return ["".join(column) for column in zip(*rows, strict=True)]


def times(rows, word):
    return "".join(str(sum(a == b == "1" for a, b in zip(row, word, strict=True)) % 2) for row in rows)


def apart(first, second):
    return sum(a != b for a, b in zip(first, second, strict=True))


def random_code(rng):
    """A generator and a check matrix of one small code, with the columns in any order."""
    checks = rng.randint(3, 5)
    units = [word for word in words(checks) if word.count("1") == 1]
    while True:
        parts = rng.sample([word for word in words(checks) if word.count("1") > 1], rng.randint(2, 4))
        if all("1" in column for column in columns(parts)):
            break
    size = len(parts)
    g_columns = [f"{1 << size - 1 - row:0{size}b}" for row in range(size)] + columns(parts)
    h_columns = parts + units[::-1]
    order = rng.sample(range(len(h_columns)), len(h_columns))
    return columns([g_columns[place] for place in order]), columns([h_columns[place] for place in order])
