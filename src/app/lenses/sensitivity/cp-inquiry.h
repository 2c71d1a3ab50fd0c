/* The Sensitivity lens's state: the change that is asked about, and θ. The lens's widgets only
 * read it and change it.
 *
 * Signals:  "answered"  there is a new what-if or none, or it is to be shown differently;
 *           "moved"     θ has changed, or the moment for it has arrived;
 *           "added"     what was new is about to be in the text. */
#pragma once

#include "app/cp-session.h"
#include "lenses/sensitivity/at-theta.h"

#define CP_TYPE_INQUIRY (cp_inquiry_get_type())
G_DECLARE_FINAL_TYPE(CpInquiry, cp_inquiry, CP, INQUIRY, GObject)

CpInquiry *cp_inquiry_new(CpSession *session);
CpSession *cp_inquiry_get_session(CpInquiry *self);

/* Takes a change to the session's study, and sets θ, to 0 if that is NULL. With no change,
 * it asks nothing. */
void cp_inquiry_ask(CpInquiry *self, Change *change, mpq_srcptr theta);
bool cp_inquiry_is_busy(CpInquiry *self);
void cp_inquiry_show_again(CpInquiry *self);

mpq_srcptr cp_inquiry_get_theta(CpInquiry *self);
void cp_inquiry_set_theta(CpInquiry *self, mpq_srcptr theta);

/* Writes the change, at θ, into the text. */
void cp_inquiry_apply(CpInquiry *self);

/* The last that was found, which may lag behind θ; or NULL. */
const AtTheta *cp_inquiry_get_at_theta(CpInquiry *self);
/* For its change's problem. */
Typeset *cp_inquiry_new_typeset(CpInquiry *self);
