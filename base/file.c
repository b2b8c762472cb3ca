#include "base/file.h"

#include "base/limits.h"

#include <errno.h>
#include <fcntl.h>
#include <stdatomic.h>
#include <stdio.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

const char *hd_file_label(const char *path)
{
    return strcmp(path, "-") == 0 ? "<stdin>" : path;
}

static bool read_all(hd_text *content, int descriptor, const char *label, hd_error *error)
{
    struct stat status;
    bool too_large = fstat(descriptor, &status) == 0 && status.st_size > HD_MAX_FILE_BYTES;
    char block[1 << 16];
    while (!too_large) {
        const ssize_t got = read(descriptor, block, sizeof block);
        if (got < 0)
            return hd_fail(error, "%s: cannot read: %s", label, strerror(errno));
        hd_text_append(content, block, (size_t)got);
        if (got == 0)
            return true;
        too_large = content->size > HD_MAX_FILE_BYTES;
    }
    return hd_fail(error, "%s: over the file size limit of %d MB", label, HD_MAX_FILE_BYTES >> 20);
}

bool hd_file_read(hd_text *content, const char *path, hd_error *error)
{
    if (strcmp(path, "-") == 0)
        return read_all(content, STDIN_FILENO, hd_file_label(path), error);
    const int descriptor = open(path, O_RDONLY | O_CLOEXEC);
    if (descriptor < 0)
        return hd_fail(error, "%s: cannot open: %s", path, strerror(errno));
    const bool ok = read_all(content, descriptor, path, error);
    close(descriptor);
    return ok;
}

bool hd_file_write_all(int descriptor, const char *bytes, size_t size)
{
    while (size) {
        const ssize_t written = write(descriptor, bytes, size);
        if (written < 0 && errno != EINTR)
            return false;
        if (written > 0)
            bytes += written, size -= (size_t)written;
    }
    return true;
}

static bool write_and_close(int descriptor, const char *bytes, size_t size)
{
    if (descriptor < 0)
        return false;
    const bool written = hd_file_write_all(descriptor, bytes, size);
    return close(descriptor) == 0 && written;
}

static bool replace(const char *path, const char *bytes, size_t size)
{
    /* Renaming onto a symbolic link would replace the link, not the file that it names. */
    char *target = realpath(path, NULL);
    if (target)
        path = target;
    static atomic_uint writes; /* tells this process's threads apart */
    char *partial =
        hd_format("%s.%d-%u.partial", path, (int)getpid(), atomic_fetch_add(&writes, 1));
    const int descriptor = open(partial, O_WRONLY | O_CREAT | O_TRUNC | O_CLOEXEC, 0666);
    const bool ok = write_and_close(descriptor, bytes, size) && rename(partial, path) == 0;
    const int cause = errno;
    if (!ok)
        unlink(partial);
    free(partial);
    free(target);
    errno = cause;
    return ok;
}

bool hd_file_write(const char *path, const char *bytes, size_t size, hd_error *error)
{
    struct stat status;
    bool ok;
    if (strcmp(path, "-") == 0)
        ok = hd_file_write_all(STDOUT_FILENO, bytes, size);
    else if (stat(path, &status) == 0 && !S_ISREG(status.st_mode))
        ok = write_and_close(open(path, O_WRONLY | O_CLOEXEC), bytes, size);
    else
        ok = replace(path, bytes, size);
    return ok || hd_fail(error, "%s: cannot write: %s", path, strerror(errno));
}

bool hd_file_check_folder(const char *path, hd_error *error)
{
    if (strcmp(path, "-") == 0 || access(path, W_OK) == 0)
        return true;
    const char *slash = strrchr(path, '/');
    char *folder = hd_format("%.*s.", slash ? (int)(slash - path) + 1 : 0, path);
    const bool ok =
        access(folder, W_OK) == 0 || hd_fail(error, "%s: cannot write: %s", path, strerror(errno));
    free(folder);
    return ok;
}
