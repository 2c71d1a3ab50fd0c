/* A page of the Integer lens. It has some work done on another thread, and shows the result. A page
 * draws, picks and steps only while it has that.
 *
 * Signal:  "worked"  the work has begun, ended or been cancelled. */
#pragma once

#include "app/lenses/cp-lens.h"
#include "lenses/integer/integer-words.h"
#include "lenses/integer/layers.h"

#define CP_TYPE_INTEGER_PAGE (cp_integer_page_get_type())
G_DECLARE_DERIVABLE_TYPE(CpIntegerPage, cp_integer_page, CP, INTEGER_PAGE, CpLens)

struct _CpIntegerPageClass {
    CpLensClass parent_class;
    /* A block of work_size zeros gets what the page asks for, and then the answer. */
    size_t work_size;
    void (*prepare)(CpIntegerPage *self, void *work); /* may be NULL */
    void (*run)(void *work, const Study *study, Progress *progress);
    GDestroyNotify clear_work;
    void (*show)(CpIntegerPage *self, const Study *study);
};

/* These take any kind of page. */

/* For when what the page asks for has changed. */
void cp_integer_page_redo(void *self);
void cp_integer_page_cancel(void *self);
bool cp_integer_page_is_busy(void *self);
int cp_integer_page_count_nodes(void *self);
/* NULL unless it is done, for the session's study. */
const void *cp_integer_page_get_work(void *self);
CpSession *cp_integer_page_get_session(void *self);
