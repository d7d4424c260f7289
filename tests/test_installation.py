from support import SAMPLE, arbolog


def test_without_prolog_help_works_and_check_says_how_to_get_it():
    assert "check" in arbolog("--help", PATH="").out
    assert "swi-prolog-nox" in arbolog("check", SAMPLE, PATH="", status=2).err
