/* What a reader has to say about a text, and the limits that every reader enforces. */
#pragma once

#include "model/problem.h"

enum {
    LIMIT_ROWS = 1000,
    LIMIT_VARIABLES = 20000,
    LIMIT_MEGABYTES = 32,
    LIMIT_BYTES = LIMIT_MEGABYTES * 1024 * 1024,
    LIMIT_DIGITS = 1000,
    LIMIT_BRACKETS = 100,
};

typedef enum {
    DIAGNOSTIC_ERROR,
    NOTICE_STRICT_INEQUALITY,
    NOTICE_COMMA_SEPARATES,
    NOTICE_BLANK_SEPARATES,
    NOTICE_REMARK,
    NOTICE_LONE_VARIABLE,
    NOTICE_UNSIGNED_VARIABLES,
    NOTICE_IMPORT, /* how another program’s file was read */

} DiagnosticKind;

typedef struct {
    DiagnosticKind kind;
    Span span;
    int line; /* both count from 1; the column counts characters */
    int column;
    char *message;
} Diagnostic;

/* Takes the message. */
Diagnostic *diagnostic_new(DiagnosticKind kind, const char *text, Span span, char *message);
void diagnostic_free(Diagnostic *diagnostic);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(Diagnostic, diagnostic_free)
GPtrArray *diagnostic_list_new(void);

Diagnostic *diagnostic_new_too_long(void);

/* The span's text for quoting in a message, cut short if it is long. */
char *span_excerpt(const char *text, Span span);
char *span_text(const char *text, Span span);
