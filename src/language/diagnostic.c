#include "language/diagnostic.h"

#include <glib/gi18n.h>
#include <string.h>

Diagnostic *diagnostic_new(DiagnosticKind kind, const char *text, Span span, char *message)
{
    Diagnostic *diagnostic = g_new(Diagnostic, 1);
    *diagnostic = (Diagnostic){.kind = kind, .span = span, .line = 1, .column = 1};
    diagnostic->message = message;
    for (int i = 0; i < span.start; i++) {
        const bool continues_character = ((guchar)text[i] & 0xC0) == 0x80;
        if (text[i] == '\n') {
            diagnostic->line++;
            diagnostic->column = 1;
        } else if (!continues_character) {
            diagnostic->column++;
        }
    }
    return diagnostic;
}

void diagnostic_free(Diagnostic *diagnostic)
{
    g_free(diagnostic->message);
    g_free(diagnostic);
}

GPtrArray *diagnostic_list_new(void)
{
    return g_ptr_array_new_with_free_func((GDestroyNotify)diagnostic_free);
}

Diagnostic *diagnostic_new_too_long(void)
{
    return diagnostic_new(
        DIAGNOSTIC_ERROR, "", (Span){0, 0},
        g_strdup_printf(_("The text is longer than the limit of %d MB."), LIMIT_MEGABYTES));
}

char *span_text(const char *text, Span span)
{
    return g_strndup(text + span.start, (size_t)(span.end - span.start));
}

char *span_excerpt(const char *text, Span span)
{
    enum {
        LONGEST = 40
    };
    const char *start = text + span.start;
    const char *end = start;
    for (int count = 0; count < LONGEST && end < text + span.end && *end != '\n'; count++)
        end = g_utf8_next_char(end);
    return g_strdup_printf("%.*s%s", (int)(end - start), start, end < text + span.end ? "…" : "");
}
