"""Follows the manual's pages as a reader would."""
import os
import re
import subprocess

from support.installation import BUILD, SOURCE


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
