#include "formats/foreign/ambiguity.h"

#include "language/names.h"

#include <string.h>

static void notice_exponent(Draft *draft, Span number)
{
    g_autofree char *excerpt = span_excerpt(draft->text, number);
    draft_notice(draft, number,
                 _("“%s” is read as one number, with an exponent. For a variable, put a space "
                   "before the letter."),
                 excerpt);
}

void ambiguity_note_coefficient(Scanner *scanner)
{
    g_assert(scanner->word.kind == WORD_NUMBER);
    Draft *draft = scanner->draft;
    const Span span = scanner->word.span;
    const char *letter = decimal_skip(draft->text + span.start, false);
    const char *end = decimal_skip(draft->text + span.start, true);
    if (end == letter)
        return;
    const bool is_signed = !g_ascii_isdigit(letter[1]);
    if (letter == draft->text + span.end) {
        if (is_signed)
            draft_notice(draft, span,
                         _("E is a variable, so a spelling such as 3E+2F is read as two terms."));
    } else if (scanner->dialect->needs_signed_exponent && !exponent_is_padded(letter)) {
        notice_exponent(draft, span);
    } else if ((!is_signed || scanner_peek(scanner).kind == WORD_NAME) &&
               g_hash_table_size(scanner->exponents) < LIMIT_VARIABLES) {
        const char *name_end = dialect_skip_name(scanner->dialect, letter);
        g_hash_table_insert(scanner->exponents, g_strndup(letter, (gsize)(name_end - letter)),
                            g_memdup2(&span, sizeof span));
    }
}

void ambiguity_note_neighbours(Scanner *scanner)
{
    if (!scanner->has_neighbours)
        draft_notice(scanner->draft, scanner->word.span,
                     _("Terms with no sign between them are added, so 3 x y is 3 x + y."));
    scanner->has_neighbours = true;
}

/* Such as x/2, x^2, "x,y", "x(y" or abs(x), where x and y are variables; but not x(1). */
static bool looks_like_expression(const Draft *draft, const char *name)
{
    static const char marks[] = "/^,;|()";
    const char *open = strchr(name, '(');
    const bool is_function =
        open == name + 3 && (g_str_has_prefix(name, "abs") || g_str_has_prefix(name, "max") ||
                             g_str_has_prefix(name, "min"));
    if (!strpbrk(name, marks) || (open && strchr(open, ')') && !is_function))
        return false;
    g_auto(GStrv) parts = g_strsplit_set(is_function ? open : name, marks, 0);
    bool has_variable = false;
    for (char **part = parts; *part; part++) {
        const char *letters = decimal_skip(*part, false);
        if (*letters && draft_find_variable(draft, letters) == NONE)
            return false;
        has_variable = has_variable || *letters;
    }
    return has_variable;
}

static bool is_own_keyword(const char *name)
{
    g_autofree char *usable = lpp_usable_name(name);
    return strlen(usable) > strlen(name);
}

void ambiguity_check_names(Scanner *scanner)
{
    Draft *draft = scanner->draft;
    for (int j = 0; j < (int)draft->variables->len; j++) {
        const char *name = draft_variable(draft, j)->name;
        const Span *number = g_hash_table_lookup(scanner->exponents, name);
        if (number)
            notice_exponent(draft, *number);
        if (looks_like_expression(draft, name)) {
            draft_notice(draft, (Span){0, 0}, _("“%s” is read as the name of one variable."), name);
            draft->is_doubtful = true;
        }
        draft->is_doubtful |= scanner->has_neighbours && is_own_keyword(name);
    }
}
