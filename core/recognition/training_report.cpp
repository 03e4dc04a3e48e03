#include "core/recognition/training_report.h"

#include <algorithm>
#include <cmath>

#include "core/recognition/frame_judge.h"
#include "core/signal/statistics.h"
#include "core/translate.h"

namespace hohoemi {
namespace {

constexpr int report_folds = 3;

std::vector<int> folds_of(const TaughtFrames& taught, int motions) {
  const std::vector<LabelRun> runs = label_runs(taught.labels);
  std::vector<int> folds(taught.labels.size());
  for (int label = Recording::rest; label < motions; ++label) {
    const bool alone = std::ranges::count(runs, label, &LabelRun::label) == 1;
    int trial = 0;
    for (const LabelRun& run : runs) {
      if (run.label != label) continue;
      for (int n = run.start; n < run.stop; ++n) {
        folds[n] = alone ? (n - run.start) * report_folds / run.length() : trial % report_folds;
      }
      ++trial;
    }
  }
  return folds;
}

std::string advice_on(const MotionReport& motion, bool fires_at_rest) {
  const long percent = std::lround(100 * motion.accuracy);
  if (motion.verdict == MotionReport::Verdict::good) {
    return tr("\"{}\" is told apart well ({}% right).", motion.name, percent);
  }
  if (motion.verdict == MotionReport::Verdict::drop) {
    return tr("\"{}\" is too like \"{}\" ({}% right). Drop it, or choose a different movement for it.", motion.name,
              motion.confused_with, percent);
  }
  if (fires_at_rest) {
    return tr(
        "Rest is sometimes taken for \"{}\", which would give false commands. Redo it more strongly, and relax "
        "fully in between.",
        motion.name);
  }
  if (motion.confused_with.empty()) {
    return tr(
        "\"{}\" is often taken for rest ({}% right). Redo it more strongly, or move the sensor nearer to the "
        "muscle.",
        motion.name, percent);
  }
  return tr("\"{}\" is sometimes taken for \"{}\" ({}% right). Redo it, the same way each time.", motion.name,
            motion.confused_with, percent);
}

}  // namespace

HeldOut cross_validate(int motions, const TaughtFrames& taught, const Refit& refit) {
  Matrix confusion{motions + 1, std::vector<double>(static_cast<std::size_t>(motions + 1) * (motions + 1))};
  std::vector<double> doubts(motions + 1);
  std::vector<double> strangeness;
  const std::vector<int> folds = folds_of(taught, motions);
  for (int fold = 0; fold < report_folds; ++fold) {
    std::vector<bool> used(folds.size());
    for (std::size_t n = 0; n < folds.size(); ++n) used[n] = folds[n] != fold;
    if (std::ranges::count(used, false) == 0) continue;
    const ModelData model = refit(used);
    FrameJudge judge(model, taught.period);
    const auto* patterns = std::get_if<PatternClassifier>(&model.classifier);
    for (const LabelRun& run : label_runs(taught.labels)) {
      const int settled = run.start + std::min(taught.count(500ms), run.length() / 2);
      for (int n = run.start; n < run.stop; ++n) {
        if (used[n]) continue;
        judge.judge(taught.frames[n], {});
        if (n < settled) continue;
        ++confusion[run.label + 1][judge.guess() + 1];
        doubts[run.label + 1] += 1 - judge.posterior(run.label);
        if (patterns != nullptr && run.label != Recording::rest) {
          strangeness.push_back(patterns->strangeness(taught.frames[n].features, run.label));
        }
      }
    }
  }
  for (int row = 0; row < confusion.rows(); ++row) {
    const double total = std::max(1.0, mean(confusion[row]) * confusion.columns);
    for (double& count : confusion[row]) count /= total;
    doubts[row] /= total;
  }
  return {confusion, mean(doubts), median(strangeness)};
}

TrainingReport report_on(const ModelData& model, const TaughtFrames& taught, const Matrix& confusion) {
  const std::vector<LabelRun> runs = label_runs(taught.labels);
  TrainingReport report;
  for (int own = 1; own <= model.motion_count(); ++own) {
    MotionReport motion{model.motions[own - 1], static_cast<int>(std::ranges::count(runs, own - 1, &LabelRun::label)),
                        confusion[own][own]};
    std::vector<double> errors(confusion[own].begin(), confusion[own].end());
    errors[own] = 0;
    const int other = index_of_max(errors);
    if (other > 0) motion.confused_with = model.motions[other - 1];
    const bool fires_at_rest = confusion[0][own] > 0.1;
    if (motion.accuracy < 0.9 || fires_at_rest) motion.verdict = MotionReport::Verdict::redo;
    // Of two motions that are alike, only the worse is to go.
    if (other > 0 && errors[other] + confusion[other][own] > 0.35 &&
        std::pair(motion.accuracy, -own) < std::pair(confusion[other][other], -other)) {
      motion.verdict = MotionReport::Verdict::drop;
    }
    motion.advice = advice_on(motion, fires_at_rest);
    report.motions.push_back(std::move(motion));
  }
  if (std::ranges::count(report.motions, 1, &MotionReport::trials) > 0) {
    report.notes.push_back(
        tr("A motion that was recorded once is checked on parts of that one trial, which flatters "
           "it. Three trials give a fairer check."));
  }
  return report;
}

std::vector<std::string> channel_notes(const Recording& recording) {
  std::vector<std::string> notes;
  for (int c = 0; c < recording.samples.channels; ++c) {
    const std::vector<double> values = channel_values(recording, c);
    const auto [least, most] = std::ranges::minmax(values);
    if (least == most) {
      notes.push_back(tr("Channel {} never changes, and is not used. Check its cable.", c + 1));
    } else if (std::ranges::count(values, most) > std::ssize(values) / 50) {
      notes.push_back(tr("Channel {} often reaches its limit. Turn its gain down if you can.", c + 1));
    }
  }
  return notes;
}

std::string TrainingReport::text() const {
  std::string lines;
  for (const MotionReport& motion : motions) lines += motion.advice + '\n';
  for (const std::string& note : notes) lines += note + '\n';
  return lines;
}

}  // namespace hohoemi
