import rcteach
from rcteach import floor


def test_the_curtailment_explorer():
    explorer = rcteach.explore_curtailment()
    assert "covered everywhere" in explorer._result.value
    for slider in explorer.controls.values():
        start = slider.value
        for end, covered in ((slider.min, False), (start - 100, False), (slider.max, True)):
            slider.value = end
            assert explorer.project["cut_diagram"].passed == covered
            assert ("#E8412C" in explorer._picture.value) != covered
        slider.value = start
    assert explorer.project.choices == floor.project().choices


def test_it_opens_before_the_floor_topic_has_been_used(monkeypatch):
    monkeypatch.delitem(vars(rcteach), "floor")
    assert repr(rcteach.explore_curtailment()) == "The envelope is covered everywhere"
