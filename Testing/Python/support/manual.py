"""Reads the manual's pages, and follows them as a reader would."""
import os
import re
import subprocess

from support.installation import BUILD, SOURCE


def sections(page):
    """The text under each heading of the second level."""
    parts = re.split(r"^## (.*)\n", (SOURCE / page).read_text(), flags=re.M)
    return dict(zip(parts[1::2], parts[2::2]))


def table_rows(text, heading):
    """The cells of each row in the tables whose heading starts so."""
    tables = re.findall(rf"^\| {heading} \|.*\n.*\n((?:\|.*\n)*)", text, re.M)
    return [[cell.strip() for cell in re.split(r"(?<!\\)\|", row)[1:-1]]
            for table in tables for row in table.splitlines()]


def blocks(page, *languages):
    """The language and the text of each fenced block of a page."""
    found = re.findall(r"^```(\w+)\n(.*?)^```", (SOURCE / page).read_text(), re.M | re.S)
    return [block for block in found if block[0] in languages]


def follow(page, folder):
    """Runs the shell and Python blocks in order. Returns their output and their Python names."""
    if not (folder / "Data").exists():
        (folder / "Data").symlink_to(SOURCE / "Data")
    environment = os.environ | {"PATH": f"{BUILD / 'bin'}{os.pathsep}{os.environ['PATH']}"}
    printed = []
    names = {"print": lambda *words: printed.append(" ".join(map(str, words)) + "\n")}
    start = os.getcwd()
    os.chdir(folder)
    try:
        for language, text in blocks(page, "sh", "python"):
            if language == "python":
                exec(compile(text, page, "exec"), names)
                continue
            outcome = subprocess.run(["sh", "-ec", text], env=environment, text=True,
                                     stdout=subprocess.PIPE, stderr=subprocess.STDOUT)
            assert outcome.returncode == 0, text + outcome.stdout
            printed.append(outcome.stdout)
    finally:
        os.chdir(start)
    return "".join(printed), names
