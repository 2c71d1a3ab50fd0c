/* The lines that say how a file opens, and the examples that use them. */
#include "export/thumbnail.h"
#include "formats/format.h"
#include "support/support.h"

static const char *const lenses[] = {"geometry", "simplex", NULL};

static void assert_complaint(const Lesson *lesson, const char *expected)
{
    g_autofree char *complaint = lesson_complaint(lesson);
    g_assert_cmpstr(complaint, ==, expected);
}

static void test_reading(void)
{
    g_autoptr(Lesson) lesson = lesson_read("max x # @ not this\n"
                                           "#@ lens: geometry\n"
                                           "  #@LENS = Simplex  # the last counts\r\n"
                                           "#@\n"
                                           "#@ view -1/2 to 10; 0.5 TO 8");
    double view[4];
    g_assert_cmpint(lesson_choose(lesson, "lens", lesson_take(lesson, "lens"), lenses), ==, 1);
    g_assert_null(lesson_take(lesson, "rule"));
    g_assert_true(lesson_take_numbers(lesson, "view", view, 4, ""));
    g_assert_cmpmem(view, sizeof view, ((const double[]){-0.5, 10, 0.5, 8}), sizeof view);
    assert_complaint(lesson, NULL);
}

static void test_complaints(void)
{
    g_autoptr(Lesson) lesson = lesson_read("max x\n#@ colour: red\n#@ turn: 3\n#@ lens: zoom\n");
    double turn[2];
    g_assert_cmpint(lesson_choose(lesson, "lens", lesson_take(lesson, "lens"), lenses), ==, NONE);
    g_assert_false(lesson_take_numbers(lesson, "turn", turn, 2, "30, 20"));
    assert_complaint(lesson, "Line 2 is passed over: “colour” has no meaning here.");
    lesson_take(lesson, "colour");
    assert_complaint(lesson, "Line 3 is passed over. It should be like “30, 20”.");
}

static void assert_written(const char *text, const char *expected)
{
    g_autoptr(Lesson) lesson = lesson_read("");
    lesson_put(lesson, "rhs", "c1=1,\nc2=-1");
    g_autofree char *written = lesson_write(lesson, text);
    g_autofree char *again = lesson_write(lesson, written);
    g_assert_cmpstr(written, ==, expected);
    g_assert_cmpstr(again, ==, expected);
    g_assert_cmpint(format_guess(written, NULL), ==, FORMAT_LPP);
}

static void test_writing(void)
{
    assert_written("max x", "max x\n\n#@ rhs: c1=1, c2=-1\n");
    assert_written("max x\n\n", "max x\n\n#@ rhs: c1=1, c2=-1\n");
    assert_written("#@ a: 1\nmax x # kept\n #@ b: 2\nx <= 1",
                   "#@ rhs: c1=1, c2=-1\nmax x # kept\nx <= 1");
}

static void test_examples(void)
{
    g_autoptr(GPtrArray) texts = example_texts();
    g_autoptr(Fonts) fonts = fonts_new("Sans");
    const FigureState state = {theme_get(false, false), fonts};
    g_assert_cmpuint(texts->len, >=, 24);
    for (guint k = 0; k < texts->len; k++) {
        const char *text = texts->pdata[k];
        g_test_message("%s", text);
        g_assert_true(g_regex_match_simple("^# .+\n# Try: .+\n# Notice: .+\n", text, 0, 0));
        assert_contains(text, "\n#@ lens: ");
        g_autoptr(Scene) thumbnail = thumbnail_of(text, (Point){400, 300}, &state);
        g_assert_nonnull(thumbnail);
        g_assert_cmpuint(thumbnail->points->len, >, 4);
    }
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/lesson/reading", test_reading);
    g_test_add_func("/lesson/complaints", test_complaints);
    g_test_add_func("/lesson/writing", test_writing);
    g_test_add_func("/lesson/examples", test_examples);
    return g_test_run();
}
