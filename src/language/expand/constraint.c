/* From an expression to a constraint of the problem. */
#include "language/expand/expansion.h"

void expansion_take_constant(Expansion *expansion, const Constraint *row, Sparse *terms,
                             mpq_ptr constant)
{
    expansion_record_rates(expansion, row, terms);
    sparse_get(constant, terms, CONSTANT_TERM);
    for (int k = 0; k < terms->length && terms->entries[k].index <= CONSTANT_TERM; k++)
        mpq_set_ui(terms->entries[k].value, 0, 1);
    sparse_tidy(terms, 0);
}

/* Under "bounds", 2 x <= 4 is the bound x ≤ 2. */
static bool make_bound(Sparse *terms, Relation *relation)
{
    if (!terms_have_variables(terms) ||
        (terms->length > 1 && terms->entries[terms->length - 2].index > CONSTANT_TERM))
        return false;
    g_auto(mpq_t) inverse = RATIONAL_ZERO;
    mpq_inv(inverse, terms->entries[terms->length - 1].value);
    *relation *= rational_sign(inverse);
    sparse_scale(terms, inverse);
    return true;
}

Constraint *expansion_add_constraint(Expansion *expansion, ConstraintKind kind, Sparse *terms,
                                     Relation relation, const Source *source)
{
    const bool is_written = expansion->constraints != expansion->defining;
    if (source->is_labelled)
        kind = CONSTRAINT_ROW;
    else if (expansion->in_bounds && is_written && kind == CONSTRAINT_ROW &&
             make_bound(terms, &relation))
        kind = CONSTRAINT_BOUND;
    const Span place = source->left.end > 0 ? source->left : expansion->statement->span;
    if (kind == CONSTRAINT_ROW && ++expansion->n_rows > LIMIT_ROWS)
        return expansion_fail_limit(
            expansion, place,
            source->is_expanded && terms->length <= 2
                ? _("This is past the limit of 1,000 rows. Limits on single variables are not "
                    "counted if they stand after “bounds”.")
                : _("This is one row more than the limit of 1,000 rows."));
    if (source->is_expanded && !expansion_charge(expansion, place, 2))
        return NULL;
    g_auto(mpq_t) zero = RATIONAL_ZERO;
    Constraint *constraint = constraint_new(kind, sparse_new(), relation, zero);
    sparse_swap(constraint->terms, terms);
    expansion_take_constant(expansion, constraint, constraint->terms, constraint->rhs);
    mpq_neg(constraint->rhs, constraint->rhs);
    constraint->source = *source;
    g_ptr_array_add(expansion->constraints, constraint);
    if (is_written)
        g_ptr_array_add(expansion->written, constraint);
    if (is_written && kind != CONSTRAINT_SIGN)
        constraint->colour = expansion->n_colours++;
    return constraint;
}
