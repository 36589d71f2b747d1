// Many threads make the library's first call at once. Each round is a new process.
#include <sys/wait.h>
#include <unistd.h>

#include <atomic>
#include <thread>
#include <vector>

#include "check.h"

static bool race() {
    constexpr int count = 16;
    std::atomic<int> ready{0}, right{0};
    std::vector<std::thread> threads;
    for (int i = 0; i < count; ++i) {
        threads.emplace_back([&, i] {
            std::vector<double> y(19, 0.0);
            for (++ready; ready < count;) std::this_thread::yield();
            if (i % 2) landau_cdf_array(y.data(), y.data(), y.size());
            right += (i % 2 ? y[3] : landau_cdf(0)) == 0.28683288012541777457;
        });
    }
    for (std::thread &thread : threads) thread.join();
    return right == count;
}

int main() {
    for (int round = 0; round < 50; ++round) {
        const pid_t child = fork();
        if (child == 0) _exit(race() ? 0 : 1);
        int status = -1;
        CHECK(waitpid(child, &status, 0) == child && status == 0);
    }
    return failures != 0;
}
