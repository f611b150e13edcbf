"""Rule files: what is refused, and how."""

import re
from pathlib import Path

import pytest
from lxml import etree

from aprumo import resources
from aprumo.checking import RuleError
from aprumo.checking.loading import load_rules
from aprumo.cli import main
from aprumo.patterns.loader import rule_files
from aprumo.patterns.xmltree import SHAPES
from support.rule_files import rule_xml, write_rules

WORD = '<pattern>"xis"</pattern>'
XS = {"xs": "http://www.w3.org/2001/XMLSchema"}
SCHEMA = etree.parse(resources.RULES / "rules.xsd")


@pytest.mark.parametrize(
    ("content", "cause"),
    [
        ("<rule id='a'></regra>", "faulty XML: mismatched tag"),
        ("<rul/>", "did you mean rule"),
        ("<rule/>", "needs the attribute id"),
        (rule_xml(WORD, id="Ação"), "lower-case letters"),
        (rule_xml(WORD, attributes='levle="style"'), "did you mean level"),
        (rule_xml(WORD, attributes='safe="sim"'), "true or false"),
        (rule_xml(WORD, attributes='category="crases"'), "unknown category"),
        (rule_xml(WORD, id="testes"), "taken by a category"),
        (rule_xml(WORD) * 2, "is taken, at"),
        (rule_xml(""), "needs a <pattern>"),
        (rule_xml(WORD + "solto"), "stray text"),
        (rule_xml(WORD, message=""), "needs a <message>"),
        (rule_xml(WORD, message="$n"), "no element is named n"),
        (rule_xml(WORD + "<suggest>$mark.2</suggest>"), "needs mark:@table"),
        (rule_xml(WORD + "<suggest>{ser}</suggest>"), "like NAME"),
        (rule_xml("<pattern>(NOME)</pattern>"), "unknown class"),
        (rule_xml(WORD, attributes='scope="arc"'), "that scope needs"),
        (rule_xml(WORD, attributes='scope="subject-verb"'), "two elements"),
        (rule_xml(WORD + '<example wrong="sem marca"/>'), "brackets"),
        (rule_xml(WORD + '<example right="só"/>'), "either wrong"),
        (rule_xml("<detector>os.system</detector>"), "no detector"),
        (rule_xml("<detector>typography.re</detector>"), "no detector"),
        (rule_xml("<detector>..checker.Checker</detector>"), "module.function"),
        ('<table name="t" src="falta.tsv"/>', "cannot read the table falta.tsv"),
        ('<table name="t" src="../fora.tsv"/>', "in or below"),
        ('<list name="t">a</list><table name="t">b</table>', "already has"),
        ('<category id="testes" name="Outro"/>', "already named"),
    ],
)
def test_fault_is_refused_with_file_line_and_cause(tmp_path, content, cause):
    path = write_rules(tmp_path, content)
    with pytest.raises(RuleError, match=f"^{re.escape(str(path))}:3: .*{cause}"):
        load_rules([path])


@pytest.mark.parametrize(
    ("data", "cause"),
    [
        (b'<!DOCTYPE rules [<!ENTITY a "b">]><rules version="1"/>', "DOCTYPE"),
        (b'<rules version="2"><novo/></rules>', "format version 2 is unknown"),
        (b"<rules/>", "needs the attribute version"),
        (b"<regras/>", "expected <rules>"),
        (b"", "no element found"),
        (b"\x89PNG\x81\x00", "not text"),
    ],
)
def test_faulty_document(tmp_path, data, cause):
    (tmp_path / "a.xml").write_bytes(data)
    with pytest.raises(RuleError, match=f"a.xml:1: .*{cause}"):
        load_rules([tmp_path / "a.xml"])


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "cp1252"])
def test_files_as_windows_saves_them(tmp_path, encoding):
    (tmp_path / "t.tsv").write_bytes("# nota\r\nação\tato\r\n".encode(encoding))
    path = write_rules(tmp_path, '<table name="t" src="t.tsv"/>' + rule_xml(WORD, message="É."))
    path.write_bytes(path.read_text("utf-8").replace("\n", "\r\n").encode(encoding))
    [rule] = load_rules([path]).rules
    assert rule.logic.tables["t"].rows == {"ação": ("ação", "ato")}
    assert rule.logic.cases[0].message[0].text == "É."


def test_folder_gives_its_visible_xml_files_once(tmp_path):
    wanted = [write_rules(tmp_path, "", name) for name in ("a.xml", "b.XML")]
    (tmp_path / "._a.xml").write_bytes(b"\0")
    (tmp_path / "leia-me.txt").write_text("x")
    assert rule_files([tmp_path, wanted[0]]) == wanted
    with pytest.raises(RuleError, match="falta: cannot read rules here"):
        rule_files([tmp_path / "falta"])


def test_list_is_private_to_its_file_unless_shared(tmp_path):
    user = write_rules(tmp_path, rule_xml("<pattern>@l</pattern>"), "a.xml")
    owner = write_rules(tmp_path, '<list name="l">x</list>', "b.xml")
    with pytest.raises(RuleError, match="unknown list"):
        load_rules([user, owner])
    write_rules(tmp_path, '<list name="l" shared="true">x</list>', "b.xml")
    assert len(load_rules([user, owner]).rules) == 1


def test_shipped_rules_follow_the_schema():
    schema = etree.XMLSchema(SCHEMA)
    for path in rule_files([resources.RULES]):
        schema.assertValid(etree.parse(path))


@pytest.mark.parametrize("tag", SHAPES)
def test_loader_and_schema_describe_the_same_element(tag):
    element = SCHEMA.xpath(f"//xs:element[@name='{tag}']", namespaces=XS)[0]
    named = SCHEMA.xpath(f"//xs:complexType[@name='{element.get('type')}']", namespaces=XS)
    body = named[0] if named else element
    attributes = body.xpath(".//xs:attribute", namespaces=XS)
    shape = SHAPES[tag]
    assert {a.get("name") for a in attributes} == set(shape.attributes)
    assert {a.get("name") for a in attributes if a.get("use")} == set(shape.required)
    assert set(body.xpath(".//xs:element/@name", namespaces=XS)) == set(shape.children)
    for attribute in attributes:
        query = f"//xs:simpleType[@name='{attribute.get('type')}']//@value"
        if attribute.get("type") != "text":
            values = "|".join(SCHEMA.xpath(query, namespaces=XS))
            assert values == shape.attributes[attribute.get("name")]


def test_the_manuals_first_rule_passes_its_check(tmp_path, capsys):
    manual = (Path(__file__).parents[2] / "docs/writing-rules.md").read_text(encoding="utf-8")
    rule = re.search(r"```xml\n(.*?)```", manual, re.DOTALL)[1]
    path = tmp_path / "escola.xml"
    path.write_text(rule, encoding="utf-8")
    assert main(["rules", "--check", str(path)]) == 0
    assert capsys.readouterr().out == "rules: 1, examples: 2, faults: 0\n"
    path.write_text(rule.replace("<suggest>$v", "<suggest>$v só"), encoding="utf-8")
    assert main(["rules", "--check", str(tmp_path)]) == 1
    assert re.search(r"escola\.xml:7: .*the first suggestion gives", capsys.readouterr().out)


def test_command_lists_explains_and_documents(checker, capsys):
    assert main(["rules"]) == main(["rules", "--markdown"]) == 0
    printed = capsys.readouterr().out
    assert all(f"  {r.id} " in printed and f"### {r.id}\n" in printed for r in checker.rules)
    assert main(["rules", "palavra-repetida"]) == 0
    assert "right  Ela disse que viria cedo." in capsys.readouterr().out
    assert main(["rules", "palavra-repetda"]) == 2
    assert "did you mean palavra-repetida" in capsys.readouterr().err


def test_the_rule_reference_is_current(capsys):
    assert main(["rules", "--markdown"]) == 0
    page = (Path(__file__).parents[2] / "docs/rules.md").read_text(encoding="utf-8")
    assert page == capsys.readouterr().out, "run: aprumo rules --markdown > docs/rules.md"
