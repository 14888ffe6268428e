/* Preloaded into a release's binary on Linux, it stops the wall clock at SECONDS and leaves timers running.
 * It allocates nothing, since the binary's allocator reads the clock while it starts. */

#include <sys/syscall.h>
#include <time.h>
#include <unistd.h>

int clock_gettime(clockid_t clock, struct timespec *time) {
    if (clock != CLOCK_REALTIME) {
        return syscall(SYS_clock_gettime, clock, time);
    }
    *time = (struct timespec){.tv_sec = SECONDS};
    return 0;
}
