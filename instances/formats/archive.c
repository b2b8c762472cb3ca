#include "instances/formats/archive.h"

#include "base/limits.h"

#include <dlfcn.h>
#include <pthread.h>
#include <string.h>
#include <zip.h>

#define FUNCTIONS(EACH)                                                                            \
    EACH(zip_source_buffer_create)                                                                 \
    EACH(zip_open_from_source)                                                                     \
    EACH(zip_source_free)                                                                          \
    EACH(zip_name_locate) EACH(zip_fopen) EACH(zip_fread) EACH(zip_fclose) EACH(zip_discard)

/* Written once, as the dynamic linker would have at the start. */
static struct {
#define DECLARE(name) __typeof__(name) *(name);
    FUNCTIONS(DECLARE)
    bool complete;
} libzip;

static void load(void)
{
    void *library = dlopen("libzip.so.5", RTLD_LAZY | RTLD_LOCAL), *address;
    if (!library) /* as Debian 12 numbers it */
        library = dlopen("libzip.so.4", RTLD_LAZY | RTLD_LOCAL);
    libzip.complete = library;
#define FIND(name)                                                                                 \
    address = library ? dlsym(library, #name) : NULL;                                              \
    memcpy(&libzip.name, &address, sizeof address);                                                \
    libzip.complete &= address != NULL;
    FUNCTIONS(FIND)
}

bool hd_is_archive(const char *bytes, size_t size)
{
    return size >= 4 && memcmp(bytes, "PK\3\4", 4) == 0;
}

bool hd_archive_open(hd_archive *archive, const char *bytes, size_t size, size_t room,
                     hd_error *error)
{
    static pthread_once_t once = PTHREAD_ONCE_INIT;
    pthread_once(&once, load);
    *archive = (hd_archive){.room = room};
    if (!libzip.complete)
        return hd_fail(error, "a workbook needs libzip; install it, or save the sheet as CSV");
    zip_source_t *source = libzip.zip_source_buffer_create(bytes, size, 0, NULL);
    archive->zip = source ? libzip.zip_open_from_source(source, ZIP_RDONLY, NULL) : NULL;
    if (archive->zip)
        return true;
    libzip.zip_source_free(source);
    return hd_fail(error, "this workbook or ZIP archive is damaged or cut short");
}

bool hd_archive_has(const hd_archive *archive, const char *name)
{
    return libzip.zip_name_locate(archive->zip, name, ZIP_FL_NOCASE) >= 0;
}

bool hd_archive_read(hd_text *content, hd_archive *archive, const char *name, hd_error *error)
{
    zip_file_t *file = libzip.zip_fopen(archive->zip, name, ZIP_FL_NOCASE);
    if (!file)
        return hd_fail(error, "its part %s is missing, damaged or locked by a password", name);
    char block[1 << 16];
    zip_int64_t got;
    /* The sizes that an archive declares may be false, so the bytes are counted. */
    while ((got = libzip.zip_fread(file, block, sizeof block)) > 0 &&
           (size_t)got <= archive->room) {
        hd_text_append(content, block, (size_t)got);
        archive->room -= (size_t)got;
    }
    libzip.zip_fclose(file);
    if (got > 0)
        return hd_fail(error, "unpacked, this is over the file size limit of %d MB",
                       HD_MAX_FILE_BYTES >> 20);
    return got == 0 || hd_fail(error, "its part %s is damaged", name);
}

void hd_archive_close(hd_archive *archive)
{
    if (archive->zip)
        libzip.zip_discard(archive->zip);
    archive->zip = NULL;
}
