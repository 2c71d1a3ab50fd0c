#include "app/lenses/simplex/cp-form-page.h"

#include "app/table/cp-table-view.h"
#include "app/widgets.h"
#include "lenses/simplex/form-words.h"

#include <glib/gi18n.h>

struct _CpFormPage {
    AdwBin parent_instance;
    CpWalker *walker;

    GtkLabel *derivation;
    CpTableView *form;
    GtkLabel *mapping_heading;
    GtkLabel *mapping;
    GtkLabel *auxiliary_heading;
    GtkLabel *auxiliary_words;
    CpTableView *auxiliary;
};

G_DEFINE_FINAL_TYPE(CpFormPage, cp_form_page, ADW_TYPE_BIN)

static void show_derivation(CpFormPage *self, Typeset *set, const EqualityForm *form)
{
    g_autoptr(GArray) passages = words_derivation(set, form);
    g_autoptr(GString) markup = g_string_new(NULL);
    for (guint k = 0; k < passages->len; k++) {
        const Passage *passage = &g_array_index(passages, Passage, k);
        g_autoptr(GString) equations = g_string_new(passage->equations);
        g_string_replace(equations, "\n", "\n     ", 0);
        g_autofree char *text =
            g_markup_printf_escaped("%s%u. %s\n<b>     %s</b>", k > 0 ? "\n\n" : "", k + 1,
                                    passage->reason, equations->str);
        g_string_append(markup, text);
    }
    if (passages->len > 0)
        gtk_label_set_markup(self->derivation, markup->str);
    else
        gtk_label_set_text(self->derivation, _("The problem is in this form already."));
}

static void update(CpFormPage *self)
{
    const SimplexRun *simplex = cp_walker_get_run(self->walker);
    if (!simplex || !gtk_widget_get_mapped(GTK_WIDGET(self)))
        return;
    const EqualityForm *form = simplex->route.walk->form;
    const Method method = cp_walker_get_request(self->walker)->walk.method;
    const bool is_big_m = method == METHOD_BIG_M;
    const bool has_auxiliary = form->n_columns > form->n_real && method != METHOD_DUAL;
    g_autoptr(Typeset) set = cp_walker_new_typeset(self->walker);
    const char *mapping = words_mapping(set, form, NULL);
    show_derivation(self, set, form);
    cp_table_view_set_table(self->form, table_of_problem(set, form, PHASE_TWO));
    label_show_text(self->mapping_heading, *mapping ? _("Back to the problem as written") : NULL);
    label_show_text(self->mapping, mapping);
    label_show_text(self->auxiliary_heading, !has_auxiliary ? NULL
                                             : is_big_m     ? _("The big-M problem")
                                                            : _("The auxiliary problem"));
    label_show_text(self->auxiliary_words,
                    has_auxiliary ? words_auxiliary(set, form, is_big_m) : NULL);
    cp_table_view_set_table(
        self->auxiliary,
        has_auxiliary ? table_of_problem(set, form, is_big_m ? PHASE_BIG_M : PHASE_ONE) : NULL);
}

void cp_form_page_attach(CpFormPage *self, CpWalker *walker)
{
    self->walker = g_object_ref(walker);
    cp_table_view_attach(self->form, cp_walker_get_session(walker));
    cp_table_view_attach(self->auxiliary, cp_walker_get_session(walker));
    CONNECT(walker, "changed", update, self);
    g_signal_connect_after(self, "map", G_CALLBACK(update), NULL);
}

static void cp_form_page_finalize(GObject *object)
{
    g_clear_object(&CP_FORM_PAGE(object)->walker);
    G_OBJECT_CLASS(cp_form_page_parent_class)->finalize(object);
}

static void cp_form_page_class_init(CpFormPageClass *class)
{
    G_OBJECT_CLASS(class)->finalize = cp_form_page_finalize;
    gtk_widget_class_set_template_from_resource(GTK_WIDGET_CLASS(class),
                                                RESOURCE_PATH "/cp-form-page.ui");
    BIND_CHILD(class, CpFormPage, derivation);
    BIND_CHILD(class, CpFormPage, form);
    BIND_CHILD(class, CpFormPage, mapping_heading);
    BIND_CHILD(class, CpFormPage, mapping);
    BIND_CHILD(class, CpFormPage, auxiliary_heading);
    BIND_CHILD(class, CpFormPage, auxiliary_words);
    BIND_CHILD(class, CpFormPage, auxiliary);
}

static void cp_form_page_init(CpFormPage *self)
{
    gtk_widget_init_template(GTK_WIDGET(self));
}
