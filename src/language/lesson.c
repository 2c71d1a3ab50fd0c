#include "language/lesson.h"

#include "language/fragment.h"
#include "language/reader.h"

#define MARKER "#@"

typedef struct {
    char *key;
    char *value;
    int line;
    bool is_taken;
    char *cause; /* for which it was refused */
} LessonLine;

struct Lesson {
    GArray *lines;
};

static void line_clear(void *data)
{
    LessonLine *entry = data;
    g_free(entry->key);
    g_free(entry->value);
    g_free(entry->cause);
}

/* What follows the marker, or NULL if the line has none. */
static const char *after_marker(const char *line)
{
    line += strspn(line, " \t");
    return strncmp(line, MARKER, strlen(MARKER)) == 0 ? line + strlen(MARKER) : NULL;
}

static const char *next_line(const char *line)
{
    line += strcspn(line, "\n");
    return line + (*line != '\0');
}

static void read_line(Lesson *lesson, const char *rest, int line)
{
    rest += strspn(rest, " \t");
    const size_t length = strcspn(rest, ":= \t\r\n");
    const char *value = rest + length + strspn(rest + length, " \t");
    value += *value == ':' || *value == '=';
    if (length == 0)
        return;
    LessonLine entry = {g_ascii_strdown(rest, (gssize)length),
                        g_strndup(value, strcspn(value, "#\n")), line};
    g_strstrip(entry.value);
    g_array_append_val(lesson->lines, entry);
}

Lesson *lesson_read(const char *text)
{
    Lesson *lesson = g_new(Lesson, 1);
    lesson->lines = g_array_new(FALSE, FALSE, sizeof(LessonLine));
    g_array_set_clear_func(lesson->lines, line_clear);
    for (int line = 1; *text; text = next_line(text), line++)
        if (after_marker(text))
            read_line(lesson, after_marker(text), line);
    return lesson;
}

void lesson_free(Lesson *lesson)
{
    g_array_unref(lesson->lines);
    g_free(lesson);
}

bool lesson_is_empty(const Lesson *lesson)
{
    return lesson->lines->len == 0;
}

static LessonLine *take(Lesson *lesson, const char *key)
{
    LessonLine *last = NULL;
    for (guint k = 0; k < lesson->lines->len; k++) {
        if (g_str_equal(g_array_index(lesson->lines, LessonLine, k).key, key)) {
            last = &g_array_index(lesson->lines, LessonLine, k);
            last->is_taken = true;
        }
    }
    return last;
}

const char *lesson_take(Lesson *lesson, const char *key)
{
    const LessonLine *entry = take(lesson, key);
    return entry ? entry->value : NULL;
}

void lesson_refuse(Lesson *lesson, const char *key, const char *cause)
{
    LessonLine *entry = take(lesson, key);
    if (entry && !entry->cause)
        entry->cause = g_strdup(cause);
}

int lesson_choose(Lesson *lesson, const char *key, const char *word, const char *const *choices)
{
    g_autoptr(GError) error = NULL;
    const int index = fragment_read_word(key, word, choices, &error);
    if (error)
        lesson_refuse(lesson, key, error->message);
    return index;
}

bool lesson_take_numbers(Lesson *lesson, const char *key, double *numbers, guint count,
                         const char *sample)
{
    const char *value = lesson_take(lesson, key);
    if (!value)
        return false;
    g_auto(GStrv) parts = g_regex_split_simple("[,;]|\\bto\\b", value, G_REGEX_CASELESS, 0);
    g_auto(mpq_t) number = RATIONAL_ZERO;
    bool is_read = g_strv_length(parts) == count;
    for (guint k = 0; is_read && k < count; k++) {
        is_read = lpp_read_constant(number, parts[k]);
        numbers[k] = rational_to_drawable(number);
    }
    g_autofree char *cause = g_strdup_printf(_("It should be like “%s”."), sample);
    if (!is_read)
        lesson_refuse(lesson, key, cause);
    return is_read;
}

char *lesson_complaint(const Lesson *lesson)
{
    for (guint k = 0; k < lesson->lines->len; k++) {
        const LessonLine *entry = &g_array_index(lesson->lines, LessonLine, k);
        if (entry->cause)
            return g_strdup_printf(_("Line %d is passed over. %s"), entry->line, entry->cause);
        if (!entry->is_taken)
            return g_strdup_printf(_("Line %d is passed over: “%s” has no meaning here."),
                                   entry->line, entry->key);
    }
    return NULL;
}

void lesson_put(Lesson *lesson, const char *key, const char *value)
{
    const LessonLine entry = {g_strdup(key), g_strdelimit(g_strdup(value), "\r\n", ' ')};
    g_array_append_val(lesson->lines, entry);
}

static void append_lines(GString *text, const Lesson *lesson)
{
    for (guint k = 0; k < lesson->lines->len; k++)
        g_string_append_printf(text, MARKER " %s: %s\n",
                               g_array_index(lesson->lines, LessonLine, k).key,
                               g_array_index(lesson->lines, LessonLine, k).value);
}

char *lesson_write(const Lesson *lesson, const char *text)
{
    GString *written = g_string_new(NULL);
    bool is_placed = false;
    for (const char *line = text; *line; line = next_line(line)) {
        if (!after_marker(line))
            g_string_append_len(written, line, next_line(line) - line);
        else if (!is_placed)
            append_lines(written, lesson);
        is_placed |= after_marker(line) != NULL;
    }
    if (!is_placed && !lesson_is_empty(lesson)) {
        for (int k = 0; k < 2 && written->len > 0 && !g_str_has_suffix(written->str, "\n\n"); k++)
            g_string_append_c(written, '\n');
        append_lines(written, lesson);
    }
    return g_string_free(written, FALSE);
}
