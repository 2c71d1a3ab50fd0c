#include "formats/foreign/mps-line.h"

#include "formats/foreign/draft.h"

#include <string.h>

static bool has_field(const MpsLine *line, int field)
{
    return field < MIN(line->n_fields, MPS_MOST_FIELDS);
}

char *mps_field_text(const MpsLine *line, int field)
{
    g_assert(has_field(line, field));
    return span_text(line->text, line->fields[field]);
}

bool mps_field_is(const MpsLine *line, int field, const char *choices)
{
    return has_field(line, field) && span_is_one_of(line->text, line->fields[field], choices);
}

bool mps_field_is_number(const MpsLine *line, int field)
{
    if (!has_field(line, field))
        return false;
    const char *start = line->text + line->fields[field].start;
    start += *start == '-' || *start == '+';
    return decimal_skip(start, true) > start;
}

static void drop_comment(MpsLine *line, MpsNameTest is_name, const void *data)
{
    for (int field = 0; has_field(line, field); field++)
        if (line->text[line->fields[field].start] == '$' &&
            (mps_field_is(line, field, "$") || !is_name(line, field, data)))
            line->n_fields = field;
}

void mps_line_split_free(MpsLine *line, MpsNameTest is_name, const void *data)
{
    const char *text = line->text;
    line->n_fields = 0;
    for (int p = line->span.start; line->n_fields <= MPS_MOST_FIELDS;) {
        p += (int)strspn(text + p, " \t\f\v");
        if (p >= line->span.end)
            break;
        const Span field = {p, p + (int)strcspn(text + p, " \t\f\v\n")};
        if (line->n_fields++ < MPS_MOST_FIELDS)
            line->fields[line->n_fields - 1] = field;
        p = field.end;
    }
    drop_comment(line, is_name, data);
}

static Span trimmed(const char *text, Span span)
{
    while (span.end > span.start && text[span.end - 1] == ' ')
        span.end--;
    while (span.start < span.end && text[span.start] == ' ')
        span.start++;
    return span;
}

/* A comment may also start in the columns of a number, after it. */
void mps_line_split_fixed(MpsLine *line, MpsNameTest is_name, const void *data)
{
    static const int starts[MPS_MOST_FIELDS + 1] = {1, 4, 14, 24, 39, 49, 72};
    const char *text = line->text;
    const char *end = text + line->span.end;
    const char *p = text + line->span.start;
    line->n_fields = 0;
    for (int k = 0, column = 0; k < MPS_MOST_FIELDS && p < end; k++) {
        const char *start = p;
        for (; column < starts[k + 1] && p < end; column++)
            p = g_utf8_next_char(p);
        const char *comment = k == 3 || k == 5 ? memchr(start, '$', (size_t)(p - start)) : NULL;
        if (comment)
            end = p = comment;
        const Span field = trimmed(text, (Span){(int)(start - text), (int)(p - text)});
        if (field.end > field.start)
            line->fields[line->n_fields++] = field;
    }
    drop_comment(line, is_name, data);
}
