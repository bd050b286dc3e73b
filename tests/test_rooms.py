from atlas import ROOT

MOST_MODULES = 18


def test_no_folder_of_the_package_is_a_heap():
    folders = {path.parent for path in (ROOT / "graphostatik").rglob("*.py")}
    assert len(folders) > 10
    assert [folder.name for folder in folders if len(list(folder.glob("*.py"))) > MOST_MODULES] == []
