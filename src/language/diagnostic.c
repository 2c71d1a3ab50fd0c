#include "language/diagnostic.h"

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

Findings findings_start(const char *text)
{
    return (Findings){text, NULL, diagnostic_list_new()};
}

void findings_clear(Findings *findings)
{
    g_clear_pointer(&findings->error, diagnostic_free);
    g_clear_pointer(&findings->notices, g_ptr_array_unref);
}

bool findings_fail(Findings *findings, Span span, const char *format, ...)
{
    if (findings->error)
        return false;
    va_list arguments;
    va_start(arguments, format);
    findings->error =
        diagnostic_new(DIAGNOSTIC_ERROR, findings->text, span, g_strdup_vprintf(format, arguments));
    va_end(arguments);
    return false;
}

bool findings_fail_quoting(Findings *findings, Span span, const char *format)
{
    g_autofree char *excerpt = span_excerpt(findings->text, span);
    return findings_fail(findings, span, format, excerpt);
}

static bool has_notice(const Findings *findings, DiagnosticKind kind)
{
    for (guint k = 0; k < findings->notices->len; k++)
        if (((const Diagnostic *)findings->notices->pdata[k])->kind == kind)
            return true;
    return false;
}

void findings_merge(Findings *findings, Findings *more)
{
    if (!findings->error)
        findings->error = g_steal_pointer(&more->error);
    g_ptr_array_extend_and_steal(findings->notices, more->notices);
    more->notices = diagnostic_list_new();
}

void findings_notice(Findings *findings, DiagnosticKind kind, Span span, const char *format)
{
    g_assert(kind != DIAGNOSTIC_ERROR);
    if (has_notice(findings, kind))
        return;
    g_autofree char *excerpt = span_excerpt(findings->text, span);
    g_ptr_array_add(findings->notices,
                    diagnostic_new(kind, findings->text, span, g_strdup_printf(format, excerpt)));
}

char *span_text(const char *text, Span span)
{
    g_assert(span.start >= 0 && span.start <= span.end);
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
