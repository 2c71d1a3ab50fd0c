#include "support/lenses.h"
#include "support/support.h"

#include <string.h>

static const char TEXT[] = "max 3 x + 4 y\nx + 2 y <= 16\n3 x + 2 y <= 24\nx <= 7\nx, y >= 0";

/* Sixty pixels to the unit. */
static const View view = {{800, 800}, 18, .centre = {5, 5}, .scale = {60, 60}};

static Point at(double x, double y)
{
    return view_to_screen(&view, (Point){x, y});
}

static void assert_drag(Target target, Point from, Motion motion, const char *lines)
{
    g_autoptr(Study) study = study_text(TEXT);
    g_autofree Figure *figure = plot_of(study, NULL);
    g_autoptr(Drag) drag = figure->kind->drag(figure, TEXT, &view, target, from);
    g_auto(Edit) edit = drag->move(drag, motion);
    const char *text = edit.text;
    g_test_message("%s", text);
    g_assert_nonnull(strstr(text, lines));
}

static void test_shift(void)
{
    const Target line = {.kind = TARGET_LINE, .index = 1};
    assert_drag(line, at(6, 3), (Motion){at(4.05, 3.03), false}, "\n3 x + 2 y <= 18\n");
    assert_drag(line, at(6, 3), (Motion){at(4.05, 3.03), true}, "\n3 x + 2 y <= 18.2\n");
    assert_drag(line, at(6, 3), (Motion){at(6.02, 3), false}, TEXT);
    /* The other two rows cross at (7, 9/2). */
    assert_drag(line, at(6, 3), (Motion){at(7, 4.56), false}, "\n3 x + 2 y <= 30\n");
}

static void test_turn(void)
{
    const Target handle = {TARGET_HANDLE, 1, 0, at(8, 0)};
    assert_drag(handle, at(4, 6), (Motion){at(2.1, 6), false}, "\nx + y <= 8\n");
    assert_drag(handle, at(4, 6), (Motion){at(0.2, 6), false}, "\n3 x + 4 y <= 24\n");
    assert_drag(handle, at(4, 6), (Motion){at(4.05, 6), false}, TEXT);
    /* Half a turn puts the feasible side on the other hand. */
    assert_drag(handle, at(4, 6), (Motion){at(11, -3), false}, "\nx + y >= 8\n");
}

static void test_corner(void)
{
    assert_drag((Target){.kind = TARGET_CORNER, .index = 0, .other = 1}, at(4, 6),
                (Motion){at(3.04, 4.97), false}, "\nx + 2 y <= 13\n3 x + 2 y <= 19\n");
    assert_drag((Target){.kind = TARGET_CORNER, .index = 0, .other = 3}, at(0, 8),
                (Motion){at(0.8, 6.02), false},
                "\nx + 2 y <= 12\n3 x + 2 y <= 24\nx <= 7\nx, y >= 0");
}

static void test_objective(void)
{
    const Target arrow = {.kind = TARGET_ARROW, .pivot = at(3, 3)};
    assert_drag(arrow, at(3.6, 3.8), (Motion){at(4, 5.1), false}, "max 2 x + 4 y\n");
    assert_drag(arrow, at(3.6, 3.8), (Motion){at(1, 3), false}, "max -5 x\n");
}

static void test_draw(void)
{
    assert_drag((Target){TARGET_NONE}, at(1, 8), (Motion){at(7.05, 2), false},
                "x <= 7\nx + y <= 9\nx, y >= 0");
    assert_drag((Target){TARGET_NONE}, at(0, 1), (Motion){at(6, 1.05), false},
                "x <= 7\ny >= 1\nx, y >= 0");
}

static void test_iso_line(void)
{
    g_autoptr(Study) study = study_text(TEXT);
    g_autofree Figure *figure = plot_of(study, NULL);
    g_autoptr(Drag) drag =
        figure->kind->drag(figure, TEXT, &view, (Target){TARGET_ISO_LINE}, at(3, 3));
    g_auto(Edit) near_2 = drag->move(drag, (Motion){at(2.05, 2), false});
    g_assert_nonnull(near_2.value);
    assert_number(near_2.value->at[0], "14");
    g_auto(Edit) near_4 = drag->move(drag, (Motion){at(4.1, 6.15), false});
    g_assert_nonnull(near_4.value);
    assert_number(near_4.value->at[0], "36");
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/drag/shift", test_shift);
    g_test_add_func("/drag/turn", test_turn);
    g_test_add_func("/drag/corner", test_corner);
    g_test_add_func("/drag/objective", test_objective);
    g_test_add_func("/drag/draw", test_draw);
    g_test_add_func("/drag/iso-line", test_iso_line);
    return g_test_run();
}
