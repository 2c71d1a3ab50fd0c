#include "app/lenses/duality/cp-duality-page.h"

typedef struct {
    Duality *duality;
} CpDualityPagePrivate;

G_DEFINE_ABSTRACT_TYPE_WITH_PRIVATE(CpDualityPage, cp_duality_page, CP_TYPE_LENS)

static CpDualityPagePrivate *private_of(void *self)
{
    return cp_duality_page_get_instance_private(CP_DUALITY_PAGE(self));
}

void cp_duality_page_set_duality(CpDualityPage *self, const Duality *duality)
{
    Duality *before = private_of(self)->duality;
    private_of(self)->duality = duality_ref(duality);
    cp_lens_update(CP_LENS(self));
    g_clear_pointer(&before, duality_unref);
}

const Duality *cp_duality_page_get_duality(void *self)
{
    return private_of(self)->duality;
}

CpSession *cp_duality_page_get_session(void *self)
{
    return cp_lens_get_session(CP_LENS(self));
}

Typeset *cp_duality_page_new_typeset(void *self)
{
    return typeset_new(private_of(self)->duality->dual->primal,
                       cp_session_get_plot_state(cp_duality_page_get_session(self)).numbers);
}

static void cp_duality_page_finalize(GObject *object)
{
    g_clear_pointer(&private_of(object)->duality, duality_unref);
    G_OBJECT_CLASS(cp_duality_page_parent_class)->finalize(object);
}

static void cp_duality_page_class_init(CpDualityPageClass *class)
{
    G_OBJECT_CLASS(class)->finalize = cp_duality_page_finalize;
}

static void cp_duality_page_init(CpDualityPage *self G_GNUC_UNUSED)
{
}
