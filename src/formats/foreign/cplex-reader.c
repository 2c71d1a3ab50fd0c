/* CPLEX LP: section words, \ comments and End. */
#include "formats/foreign/ambiguity.h"
#include "formats/foreign/cplex-sections.h"
#include "formats/foreign/formats.h"
#include "formats/foreign/glpk.h"
#include "formats/foreign/sum.h"

#include <string.h>

static bool read_objective(Scanner *scanner, Section section)
{
    Draft *draft = scanner->draft;
    g_auto(Sum) sum = sum_new();
    draft->sense = section == SECTION_MAXIMIZE ? SENSE_MAXIMIZE : SENSE_MINIMIZE;
    if (word_is(scanner, scanner->word, "multi|multi-objectives"))
        return draft_refuse(draft, scanner->word.span, _("several objectives"));
    /* Our own language has the colon too, and CPLEX itself has not. */
    draft->is_doubtful |= scanner_accept(scanner, ":");
    if (!cplex_at_heading(scanner))
        g_free(scanner_take_label(scanner, ':'));
    if (!scanner_read_sum(scanner, &sum, cplex_at_heading))
        return false;
    sparse_swap(draft->costs, sum.terms);
    mpq_set(draft->constant, sum.constant);
    return cplex_at_heading(scanner) ||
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
    bool has_term = false;
    for (int count = 0; ahead.word.kind != WORD_END && (count == 0 || !ahead.word.starts_line);
         count++) {
        if (ahead.word.kind > WORD_SIGN || word_is(&ahead, ahead.word, "end"))
            return false;
        has_name = has_name || (ahead.word.kind == WORD_NAME &&
                                (has_term || !word_is(&ahead, ahead.word, "inf|infinity")));
        has_term = has_term || ahead.word.kind != WORD_SIGN;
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

/* A row: sum ≤ number, number ≤ sum, or number ≤ sum ≤ number. */
static bool read_limits(Scanner *scanner, Item *row)
{
    g_auto(Sum) left = sum_new();
    g_auto(Sum) right = sum_new();
    Relation relation = RELATION_EQUAL;
    const Word first = scanner->word;
    if (!row->name && first.kind == WORD_RELATION)
        return draft_fail_quoting(scanner->draft, first.span,
                                  _("A number or a variable should stand where “%s” does."));
    if (!scanner_read_sum(scanner, &left, cplex_at_heading))
        return false;
    if (!row->name)
        row_notice_start(scanner, first);
    if (!take_relation(scanner, &relation))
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
    const Word second = scanner->word;
    scanner_advance(scanner);
    if (!row_check_range(scanner->draft, relation, (Relation)second.value, second.span) ||
        !scanner_read_constant(scanner, left.constant))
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

/* A variable may be called inf, so that is a limit only in "inf >= x". */
static bool at_limit(const Scanner *scanner)
{
    if (scanner->word.kind != WORD_NAME || !word_is(scanner, scanner->word, "inf|infinity"))
        return scanner->word.kind != WORD_NAME;
    Scanner ahead = *scanner;
    scanner_advance(&ahead);
    return ahead.word.kind == WORD_RELATION && ahead.word.value == RELATION_AT_LEAST &&
           scanner_peek(&ahead).kind == WORD_NAME;
}

static void set_bound(Draft *draft, Item *variable, Relation relation, mpq_srcptr value, Span place)
{
    draft_notice_rebound(draft, variable, relation, place);
    item_limit(variable, relation, value);
}

static bool read_bound(Scanner *scanner)
{
    Draft *draft = scanner->draft;
    const Span start = scanner->word.span;
    g_auto(mpq_t) value = RATIONAL_ZERO;
    Relation relation = RELATION_EQUAL;
    const bool starts_with_limit = at_limit(scanner);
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
        set_bound(draft, variable, -relation, value, start);
    if (starts_with_limit && scanner->word.kind != WORD_RELATION)
        return true;
    if (scanner_accept(scanner, "free")) {
        draft_notice_rebound(draft, variable, RELATION_EQUAL, start);
        item_make_free(variable);
        return true;
    }
    if (!take_relation(scanner, &relation) || !scanner_read_constant(scanner, value))
        return false;
    set_bound(draft, variable, relation, value, start);
    return true;
}

/* A name may hold commas, but people also put them between names. The length of the first. */
static int declared_length(const Scanner *scanner)
{
    const char *start = scanner->draft->text + scanner->word.span.start;
    const int length = scanner->word.span.end - scanner->word.span.start;
    const char *comma = memchr(start, ',', (size_t)length);
    g_autofree char *whole = scanner_text(scanner);
    if (!comma || draft_find_variable(scanner->draft, whole) != NONE)
        return length;
    whole[comma - start] = '\0';
    return draft_find_variable(scanner->draft, whole) != NONE ? (int)(comma - start) : length;
}

static bool read_declaration(Scanner *scanner, Section section)
{
    const int longest_list = 300;
    Span *span = &scanner->word.span;
    if (scanner->word.kind != WORD_NAME)
        return draft_fail_quoting(scanner->draft, *span,
                                  _("“%s” should be the name of a variable."));
    if (span->end - span->start < longest_list)
        span->end = span->start + declared_length(scanner);
    g_autofree char *name = scanner_text(scanner);
    const int index = draft_use_variable(scanner->draft, name, *span);
    if (index == NONE)
        return false;
    if (cplex_at_section_word(scanner))
        draft_notice(scanner->draft, *span,
                     _("“%s” is read as the variable of that name, not as a section."), name);
    Item *variable = draft_variable(scanner->draft, index);
    if (section == SECTION_BINARY)
        item_make_binary(variable);
    variable->is_integer = true;
    scanner_advance(scanner);
    scanner_accept(scanner, ",");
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
    static const Dialect dialect = {"\\", false, "!\"#$%&()/,.;?@`'{}|~[]", "~@", true};
    g_auto(Scanner) scanner = scanner_start(draft, &dialect);
    Section section = cplex_take_heading(&scanner);
    if (section != SECTION_MAXIMIZE && section != SECTION_MINIMIZE)
        return draft_fail(draft, scanner.word.span,
                          _("A CPLEX LP model starts with “Maximize” or “Minimize”."));
    if (!read_objective(&scanner, section))
        return false;
    while (scanner.word.kind != WORD_END) {
        const Span place = scanner.word.span;
        const Section next = section == SECTION_END ? SECTION_NONE : cplex_take_heading(&scanner);
        if (next == SECTION_MAXIMIZE || next == SECTION_MINIMIZE)
            return draft_refuse(draft, place, _("several objectives"));
        if (next == SECTION_GENERAL && !scanner.word.starts_line &&
            span_is_one_of(draft->text, place, "int"))
            draft_notice(draft, place,
                         _("Before “End”, “int” means any integer, as in CPLEX. In LINDO it "
                           "follows END, and means 0 or 1."));
        if (next != SECTION_NONE)
            section = next;
        else if (!read_entry(&scanner, section))
            return false;
    }
    if (section != SECTION_END)
        draft_notice(draft, scanner.word.span,
                     _("There is no “End”. If the file was cut short, so is the model."));
    ambiguity_check_names(&scanner);
    glpk_restore_ranges(draft);
    return glpk_restore_constant(draft);
}
