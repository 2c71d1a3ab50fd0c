/* CPLEX LP: section words, \ comments and End. */
#include "formats/foreign/formats.h"
#include "formats/foreign/scanner.h"

#include <glib/gi18n.h>

typedef enum {
    SECTION_NONE,
    SECTION_MAXIMIZE,
    SECTION_MINIMIZE,
    SECTION_ROWS,
    SECTION_BOUNDS,
    SECTION_GENERAL,
    SECTION_BINARY,
    SECTION_END,
    SECTION_SEMICONTINUOUS,
    SECTION_SOS,
    SECTION_NONLINEAR,
} Section;

static const struct {
    const char *first;
    const char *second;
    Section section;
} headings[] = {
    {"max|maximize|maximise|maximum", NULL, SECTION_MAXIMIZE},
    {"min|minimize|minimise|minimum", NULL, SECTION_MINIMIZE},
    {"subject|such", "to|that", SECTION_ROWS},
    {"st|s.t.|s.t|st.", NULL, SECTION_ROWS},
    {"lazy|user", "constraints|cuts", SECTION_ROWS},
    {"bounds|bound", NULL, SECTION_BOUNDS},
    {"general", "constraints", SECTION_NONLINEAR},
    {"general|generals|gen|integer|integers|int", NULL, SECTION_GENERAL},
    {"binary|binaries|bin", NULL, SECTION_BINARY},
    {"end", NULL, SECTION_END},
    {"semi-continuous|semi|semis", NULL, SECTION_SEMICONTINUOUS},
    {"sos|sos1|sos2", NULL, SECTION_SOS},
    {"pwl|pwlobj", NULL, SECTION_NONLINEAR},
};

/* A section word starts a line. Followed by a colon and more, or by a relation, it is a name. */
static Section take_heading(Scanner *scanner)
{
    for (size_t k = 0;
         scanner->word.starts_line && scanner->word.kind == WORD_NAME && k < G_N_ELEMENTS(headings);
         k++) {
        Scanner ahead = *scanner;
        const Section section = headings[k].section;
        if (!scanner_accept(&ahead, headings[k].first) ||
            (headings[k].second &&
             (ahead.word.starts_line || !scanner_accept(&ahead, headings[k].second))))
            continue;
        const bool is_hyphenated = section == SECTION_SEMICONTINUOUS &&
                                   word_is(&ahead, scanner_peek(&ahead), "continuous");
        if (word_is(&ahead, ahead.word, ":") &&
            (headings[k].second || (section < SECTION_END && scanner_peek(&ahead).starts_line)))
            scanner_advance(&ahead);
        const bool goes_on =
            ahead.word.kind == WORD_RELATION || word_is(&ahead, ahead.word, ":|free") ||
            (section > SECTION_ROWS && ahead.word.kind == WORD_SIGN && !is_hyphenated);
        if (goes_on && !ahead.word.starts_line)
            return SECTION_NONE;
        if (is_hyphenated && ahead.word.kind == WORD_SIGN)
            scanner_jump(&ahead, scanner_peek(&ahead).span.end);
        *scanner = ahead;
        return section;
    }
    return SECTION_NONE;
}

static bool at_heading(const Scanner *scanner)
{
    Scanner ahead = *scanner;
    return scanner->word.kind == WORD_END || take_heading(&ahead) != SECTION_NONE;
}

static bool read_objective(Scanner *scanner, Section section)
{
    Draft *draft = scanner->draft;
    g_auto(Sum) sum = sum_new();
    draft->sense = section == SECTION_MAXIMIZE ? SENSE_MAXIMIZE : SENSE_MINIMIZE;
    if (word_is(scanner, scanner->word, "multi|multi-objectives"))
        return draft_refuse(draft, scanner->word.span, _("several objectives"));
    if (!at_heading(scanner))
        g_free(scanner_take_label(scanner, ':'));
    if (!scanner_read_sum(scanner, &sum, at_heading))
        return false;
    sparse_swap(draft->costs, sum.terms);
    mpq_set(draft->constant, sum.constant);
    return at_heading(scanner) ||
           draft_fail_quoting(
               draft, scanner->word.span,
               _("“%s” cannot go on the objective. A + or a − is missing, or “Subject To”."));
}

static bool at_new_line(const Scanner *scanner)
{
    return scanner->word.starts_line;
}

/* Whether what follows the relation is all of the rest of the line, and more than a number. */
static bool has_long_right_side(const Scanner *scanner)
{
    Scanner ahead = *scanner;
    bool has_name = false;
    for (int count = 0; ahead.word.kind != WORD_END && (count == 0 || !ahead.word.starts_line);
         count++) {
        if (ahead.word.kind > WORD_SIGN || word_is(&ahead, ahead.word, "end"))
            return false;
        has_name = has_name ||
                   (ahead.word.kind == WORD_NAME && !word_is(&ahead, ahead.word, "inf|infinity"));
        scanner_advance(&ahead);
    }
    return has_name && ahead.word.kind != WORD_SIGN;
}

static bool take_relation(Scanner *scanner, Relation *relation)
{
    if (scanner->word.kind != WORD_RELATION)
        return draft_fail_quoting(scanner->draft, scanner->word.span,
                                  _("A +, a − or a relation such as <= should come before “%s”."));
    *relation = (Relation)scanner->word.value;
    scanner_advance(scanner);
    return true;
}

/* A row or a bound: sum ≤ number, number ≤ sum, or number ≤ sum ≤ number. */
static bool read_limits(Scanner *scanner, Item *row)
{
    g_auto(Sum) left = sum_new();
    g_auto(Sum) right = sum_new();
    Relation relation = RELATION_EQUAL;
    if (!scanner_read_sum(scanner, &left, at_heading) || !take_relation(scanner, &relation))
        return false;
    Scanner ahead = *scanner;
    while (ahead.word.kind == WORD_SIGN ||
           (ahead.word.kind == WORD_NUMBER &&
            (ahead.word.span.start == scanner->word.span.start || !ahead.word.starts_line)))
        scanner_advance(&ahead);
    const bool is_mirrored = left.is_written && left.terms->length == 0 &&
                             ahead.word.kind == WORD_NAME && !ahead.word.starts_line;
    if (!(is_mirrored || has_long_right_side(scanner)
              ? scanner_read_sum(scanner, &right, at_new_line)
              : scanner_read_constant(scanner, right.constant)))
        return false;
    row_take_sides(row, &left, relation, &right);
    if (scanner->word.kind == WORD_SIGN && word_is(scanner, scanner_peek(scanner), ">"))
        return draft_refuse(scanner->draft, scanner->word.span, _("indicator constraints"));
    if (!is_mirrored || scanner->word.kind != WORD_RELATION)
        return true;
    if (!take_relation(scanner, &relation) || !scanner_read_constant(scanner, left.constant))
        return false;
    row_take_sides(row, &right, relation, &left);
    return true;
}

static bool read_row(Scanner *scanner)
{
    const Span start = scanner->word.span;
    g_autofree char *label = scanner_take_label(scanner, ':');
    if (word_is(scanner, scanner->word, "s1|s2") && word_is(scanner, scanner_peek(scanner), ":"))
        return draft_refuse(scanner->draft, start, _("special ordered sets (SOS)"));
    Item *row = draft_add_row(scanner->draft, label && *label ? label : NULL, start);
    return row && read_limits(scanner, row);
}

static bool read_bound(Scanner *scanner)
{
    Draft *draft = scanner->draft;
    const Span start = scanner->word.span;
    g_auto(mpq_t) value = RATIONAL_ZERO;
    Relation relation = RELATION_EQUAL;
    const bool starts_with_limit =
        scanner->word.kind != WORD_NAME || word_is(scanner, scanner->word, "inf|infinity");
    if (starts_with_limit &&
        (!scanner_read_constant(scanner, value) || !take_relation(scanner, &relation)))
        return false;
    if (scanner->word.kind != WORD_NAME)
        return draft_fail_quoting(draft, scanner->word.span,
                                  _("A bound needs one variable by itself, where “%s” stands."));
    g_autofree char *name = scanner_text(scanner);
    const int index = draft_use_variable(draft, name, start);
    if (index == NONE)
        return false;
    Item *variable = draft_variable(draft, index);
    scanner_advance(scanner);
    if (starts_with_limit)
        item_limit(variable, -relation, value);
    if (starts_with_limit && scanner->word.kind != WORD_RELATION)
        return true;
    if (scanner_accept(scanner, "free")) {
        item_make_free(variable);
        return true;
    }
    if (!take_relation(scanner, &relation) || !scanner_read_constant(scanner, value))
        return false;
    item_limit(variable, relation, value);
    return true;
}

static bool read_declaration(Scanner *scanner, Section section)
{
    if (scanner->word.kind != WORD_NAME)
        return draft_fail_quoting(scanner->draft, scanner->word.span,
                                  _("“%s” should be the name of a variable."));
    g_autofree char *name = scanner_text(scanner);
    const int index = draft_use_variable(scanner->draft, name, scanner->word.span);
    if (index == NONE)
        return false;
    Item *variable = draft_variable(scanner->draft, index);
    const bool is_held = item_is_fixed(variable);
    if (section == SECTION_BINARY && !is_held)
        item_make_binary(variable);
    variable->is_integer = true;
    scanner_advance(scanner);
    return true;
}

/* An empty section asks for nothing, whatever its kind. */
static bool read_entry(Scanner *scanner, Section section)
{
    const Span place = scanner->word.span;
    switch (section) {
    case SECTION_ROWS:
        return read_row(scanner);
    case SECTION_BOUNDS:
        return read_bound(scanner);
    case SECTION_GENERAL:
    case SECTION_BINARY:
        return read_declaration(scanner, section);
    case SECTION_SEMICONTINUOUS:
        return draft_refuse(scanner->draft, place, _("semicontinuous variables"));
    case SECTION_SOS:
        return draft_refuse(scanner->draft, place, _("special ordered sets (SOS)"));
    case SECTION_NONLINEAR:
        return draft_refuse(scanner->draft, place, _("general or piecewise-linear constraints"));
    default:
        return draft_fail_quoting(scanner->draft, place,
                                  _("“%s” stands after the end of the model."));
    }
}

bool cplex_read(Draft *draft)
{
    static const Dialect dialect = {"\\", false, "!\"#$%&()/,.;?@`'{}|~[]", true};
    g_auto(Scanner) scanner = scanner_start(draft, &dialect);
    Section section = take_heading(&scanner);
    if (section != SECTION_MAXIMIZE && section != SECTION_MINIMIZE)
        return draft_fail(draft, scanner.word.span,
                          _("A CPLEX LP model starts with “Maximize” or “Minimize”."));
    if (!read_objective(&scanner, section))
        return false;
    while (scanner.word.kind != WORD_END) {
        const Span place = scanner.word.span;
        const Section next = section == SECTION_END ? SECTION_NONE : take_heading(&scanner);
        if (next == SECTION_MAXIMIZE || next == SECTION_MINIMIZE)
            return draft_refuse(draft, place, _("several objectives"));
        if (next != SECTION_NONE)
            section = next;
        else if (!read_entry(&scanner, section))
            return false;
    }
    if (section != SECTION_END)
        draft_notice(draft, scanner.word.span,
                     _("There is no “End”. If the file was cut short, so is the model."));
    return true;
}

static void write_bound(GString *out, const Item *variable)
{
    if (!variable->low.is_finite && !variable->high.is_finite) {
        g_string_append_printf(out, " %s free\n", variable->name);
        return;
    }
    g_string_append(out, variable->low.is_finite ? " " : " -inf");
    if (variable->low.is_finite)
        append_decimal(out, variable->low.value);
    g_string_append_printf(out, " <= %s <= %s", variable->name,
                           variable->high.is_finite ? "" : "+inf");
    if (variable->high.is_finite)
        append_decimal(out, variable->high.value);
    g_string_append_c(out, '\n');
}

char *cplex_write(const Problem *problem)
{
    static const char *const keywords[] = {
        "max",      "maximize", "maximise", "maximum",  "min",   "minimize", "minimise", "minimum",
        "subject",  "such",     "st",       "lazy",     "user",  "bounds",   "bound",    "general",
        "generals", "gen",      "integer",  "integers", "int",   "binary",   "binaries", "bin",
        "end",      "semi",     "semis",    "sos",      "sos1",  "sos2",     "pwl",      "pwlobj",
        "free",     "inf",      "infinity", "obj",      "multi", NULL};
    g_autoptr(Draft) draft = draft_new_from_problem(problem, &(Habits){keywords, 255, false});
    GString *out = g_string_new(NULL);
    append_comments(out, draft, "\\");
    append_terms(g_string_append(out, draft->sense == SENSE_MAXIMIZE ? "Maximize\n obj: "
                                                                     : "Minimize\n obj: "),
                 draft, draft->costs);
    g_string_append(out, "\nSubject To\n");
    for (int i = 0; i < (int)draft->rows->len; i++)
        append_row(out, draft, i, " %s: ", "\n");

    g_autoptr(GString) bounds = g_string_new(NULL);
    g_autoptr(GString) general = g_string_new(NULL);
    g_autoptr(GString) binary = g_string_new(NULL);
    for (int j = 0; j < (int)draft->variables->len; j++) {
        const Item *variable = draft_variable(draft, j);
        if (!item_has_usual_bounds(variable) && !item_is_binary(variable))
            write_bound(bounds, variable);
        if (variable->is_integer)
            g_string_append_printf(item_is_binary(variable) ? binary : general, " %s\n",
                                   variable->name);
    }
    g_string_append_printf(out, "%s%s%s%s%s%sEnd\n", bounds->len > 0 ? "Bounds\n" : "", bounds->str,
                           general->len > 0 ? "General\n" : "", general->str,
                           binary->len > 0 ? "Binary\n" : "", binary->str);
    return g_string_free(out, FALSE);
}
