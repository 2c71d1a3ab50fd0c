#include "app/lenses/duality/cp-multiplier.h"

#include "app/widgets.h"

struct _CpMultiplier {
    GtkBox parent_instance;
    CpSession *session;

    GtkLabel *name;
    CpExactScale *scale;
    GtkEditable *entry;
};

G_DEFINE_FINAL_TYPE(CpMultiplier, cp_multiplier, GTK_TYPE_BOX)

static guint slid_signal;

CpMultiplier *cp_multiplier_new(CpSession *session, GtkSizeGroup *names)
{
    CpMultiplier *self = g_object_new(CP_TYPE_MULTIPLIER, NULL);
    self->session = session;
    cp_exact_scale_attach(self->scale, session, self->entry);
    gtk_size_group_add_widget(names, GTK_WIDGET(self->name));
    return self;
}

/* Far enough for this row alone to cover each cost that it touches, and past its shadow price. */
static double reach_of(const Duality *duality, int variable)
{
    const Problem *primal = duality->dual->primal;
    const Sparse *terms = problem_constraint(primal, duality->dual->constraint_of[variable])->terms;
    double reach =
        duality->optimum ? 1.5 * fabs(rational_to_drawable(duality->optimum->at[variable])) : 0;
    g_auto(mpq_t) ratio = RATIONAL_ZERO;
    for (int k = 0; k < terms->length; k++) {
        sparse_get(ratio, primal->costs, terms->entries[k].index);
        mpq_div(ratio, ratio, terms->entries[k].value);
        reach = fmax(reach, fabs(rational_to_drawable(ratio)));
    }
    return reach > 1e-200 ? 1.25 * reach : 2;
}

static void show_name(CpMultiplier *self, const Dual *dual, int variable)
{
    g_autoptr(Typeset) set = typeset_new(dual->primal, (TypesetOptions){0});
    const int priced = dual->constraint_of[variable];
    const char *symbol = typeset_name(set, problem_variable(dual->problem, variable)->name);
    const GdkRGBA colour = colour_to_rgba(theme_row_colour(
        cp_session_get_theme(self->session), problem_constraint(dual->primal, priced)->colour));
    g_autofree char *markup = g_markup_printf_escaped(
        "<span color='#%02x%02x%02x'><b>%s</b> %s</span>", (unsigned)(255 * colour.red),
        (unsigned)(255 * colour.green), (unsigned)(255 * colour.blue), symbol,
        typeset_constraint_name(set, priced));
    if (g_str_equal(gtk_label_get_label(self->name), markup))
        return;
    gtk_label_set_markup(self->name, markup);
    gtk_accessible_update_property(GTK_ACCESSIBLE(self->scale), GTK_ACCESSIBLE_PROPERTY_LABEL,
                                   symbol, -1);
    gtk_accessible_update_property(GTK_ACCESSIBLE(self->entry), GTK_ACCESSIBLE_PROPERTY_LABEL,
                                   symbol, -1);
}

void cp_multiplier_show(CpMultiplier *self, const Duality *duality, int variable, mpq_srcptr value)
{
    const int sign = dual_variable_sign(duality->dual, variable);
    const double reach = reach_of(duality, variable);
    Vector *stops = vector_new(2);
    if (duality->optimum)
        mpq_set(stops->at[rational_sign(duality->optimum->at[variable]) > 0],
                duality->optimum->at[variable]);
    show_name(self, duality->dual, variable);
    cp_exact_scale_set_value(self->scale, value);
    cp_exact_scale_set_track(self->scale, (Interval){sign > 0 ? 0 : -reach, sign < 0 ? 0 : reach},
                             stops, (Interval){0, 0});
}

mpq_srcptr cp_multiplier_get_value(CpMultiplier *self)
{
    return cp_exact_scale_get_value(self->scale);
}

static void on_slid(CpMultiplier *self)
{
    g_signal_emit(self, slid_signal, 0);
}

static void cp_multiplier_class_init(CpMultiplierClass *class)
{
    slid_signal = signal_new_plain(class, "slid");
    g_type_ensure(CP_TYPE_EXACT_SCALE);
    gtk_widget_class_set_template_from_resource(GTK_WIDGET_CLASS(class),
                                                RESOURCE_PATH "/cp-multiplier.ui");
    BIND_CHILD(class, CpMultiplier, name);
    BIND_CHILD(class, CpMultiplier, scale);
    BIND_CHILD(class, CpMultiplier, entry);
    BIND_CALLBACK(class, on_slid);
}

static void cp_multiplier_init(CpMultiplier *self)
{
    gtk_widget_init_template(GTK_WIDGET(self));
}
