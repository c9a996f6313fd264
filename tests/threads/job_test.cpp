#include "ui/engine/job.h"

#include <gtest/gtest.h>

#include <QCoreApplication>
#include <atomic>

#include "core/workflow/analyses.h"
#include "tests/support/scratch.h"
#include "tests/support/simulated.h"
#include "ui/engine/session.h"

namespace tailwise::ui {
namespace {

class Jobs : public testing::Test {
 protected:
  static void waitFor(const std::function<bool()>& condition) {
    while (!condition()) QCoreApplication::processEvents();
  }
  void finish() {
    waitFor([this] { return !job.isRunning(); });
  }

  static int endless(const Work& work) {
    for (;;) work.report(0.5);
  }

  int count = 0;
  QCoreApplication application{count, nullptr};
  Job job;
  std::vector<int> delivered;
  const std::function<void(int)> keep = [this](int value) { delivered.push_back(value); };
};

TEST_F(Jobs, OnlyTheNewestRequestIsDelivered) {
  job.start(endless, keep);
  for (int k = 1; k <= 200; ++k) {
    job.start([k](const Work& /*work*/) { return k; }, keep);
    if (k % 50 == 25) std::this_thread::yield();
  }
  finish();
  EXPECT_EQ(delivered, std::vector{200});
  EXPECT_EQ(job.state(), Job::State::Done);
}

TEST_F(Jobs, CancellingIsNotFailing) {
  job.start(endless, keep);
  waitFor([this] { return job.share() == 0.5; });
  job.cancel();
  finish();
  EXPECT_EQ(job.state(), Job::State::Cancelled);
  job.start([](const Work& /*work*/) -> int { throw InputError("why"); }, keep);
  finish();
  EXPECT_EQ(job.state(), Job::State::Failed);
  EXPECT_EQ(job.error(), "why");
  EXPECT_TRUE(delivered.empty());
}

TEST_F(Jobs, UpdatesArriveInOrderBeforeTheResult) {
  job.start(
      [this](const JobWork& work) {
        for (const int k : {1, 2}) work.post([this, k] { keep(k); });
        return 3;
      },
      keep);
  finish();
  EXPECT_EQ(delivered, (std::vector{1, 2, 3}));
}

TEST_F(Jobs, DestroyingAJobStopsItsWork) {
  std::atomic<bool> hasStopped = false;
  Job().start(
      [&](const Work& work) {
        while (!work.stop.stop_requested()) std::this_thread::yield();
        hasStopped = true;
        return 0;
      },
      keep);
  QCoreApplication::processEvents();
  EXPECT_TRUE(hasStopped);
  EXPECT_TRUE(delivered.empty());
}

TEST_F(Jobs, AStormOfEditsEndsWithTheLastOnesListAndAScanOfIt) {
  const test::Scratch folder;
  test::writeGenome(folder.path("g"), {2000, 9000});
  Session session;
  session.replace(test::simulatedStudy(2000, 3, 100));
  for (size_t n = 101; n <= 160; ++n) {
    session.edit([&](Study& study) {
      study.design.n = n;
      study.model.covariates.resize(1 + n / 10 % 2, "x2");
      study.genotypes.files = {folder.path("g.bed")};
    });
    QCoreApplication::processEvents();
  }
  waitFor([&] { return session.study().selection != nullptr; });
  EXPECT_EQ(session.study().selection->picks.size(), 160);
  job.start(
      [study = session.study(), stages = session.stages()](Work work) {
        work.threads = 3;
        int lines = 0;
        runAnalysis(
            Step::Scan, study, stages,
            [&](std::string_view text) {
              lines += static_cast<int>(std::count(text.begin(), text.end(), '\n'));
            },
            work);
        return lines;
      },
      keep);
  finish();
  EXPECT_EQ(delivered, std::vector{9001});
}

}  // namespace
}  // namespace tailwise::ui
