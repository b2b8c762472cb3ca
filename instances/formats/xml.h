/* XML as a series of events, through Expat. Names come without their namespace's prefix. */
#ifndef HD_INSTANCES_FORMATS_XML_H
#define HD_INSTANCES_FORMATS_XML_H

#include "base/error.h"
#include "base/text.h"

/* Each returns false to stop, after it has described the fault. */
typedef struct {
    bool (*open)(void *context, const char *element, const char **attributes);
    /* `text` is what came since the last tag. This one may be NULL. */
    bool (*close)(void *context, const char *element, const char *text);
    void *context;
} hd_xml_listener;

/* Refuses a document type, so that no entity is ever expanded or fetched. */
bool hd_xml_read(const hd_text *document, hd_xml_listener listener, hd_error *error);
/* The value, or "". */
const char *hd_xml_attribute(const char **attributes, const char *name);

#endif
