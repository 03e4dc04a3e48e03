#pragma once

#include <string_view>

namespace hohoemi {

struct ReadyPhrase {
  std::string_view topic;
  std::string_view english;
  std::string_view japanese;
  std::string_view reading;
};

/// Model-written: one page for each topic, the most urgent first.
inline constexpr ReadyPhrase ready_phrases[] = {
    {"replies", "Yes.", "はい", "はい"},
    {"replies", "No.", "いいえ", "いいえ"},
    {"replies", "Thank you.", "ありがとう", "ありがとう"},
    {"replies", "Please wait, I am writing.", "書くので待ってください", "かくのでまってください"},
    {"replies", "I am all right.", "大丈夫です", "だいじょうぶです"},
    {"replies", "I don't know.", "わかりません", "わかりません"},
    {"replies", "That is not what I meant.", "そうではありません", "そうではありません"},
    {"replies", "Please say that again.", "もう一度言ってください", "もういちどいってください"},
    {"breathing", "I need suction.", "吸引してください", "きゅういんしてください"},
    {"breathing", "It is hard to breathe.", "息が苦しいです", "いきがくるしいです"},
    {"breathing", "Please check the ventilator.", "呼吸器を見てください", "こきゅうきをみてください"},
    {"breathing", "Please suction again.", "まだ痰が残っています", "まだたんがのこっています"},
    {"breathing", "Please fix my mask.", "マスクを直してください", "ますくをなおしてください"},
    {"breathing", "Please wipe my mouth.", "口を拭いてください", "くちをふいてください"},
    {"breathing", "Please call the nurse.", "看護師さんを呼んでください", "かんごしさんをよんでください"},
    {"breathing", "Call an ambulance.", "救急車を呼んでください", "きゅうきゅうしゃをよんでください"},
    {"pain", "I am in pain.", "痛いです", "いたいです"},
    {"pain", "I have an itch.", "かゆいです", "かゆいです"},
    {"pain", "I have a headache.", "頭が痛いです", "あたまがいたいです"},
    {"pain", "My stomach hurts.", "お腹が痛いです", "おなかがいたいです"},
    {"pain", "I feel sick.", "気分が悪いです", "きぶんがわるいです"},
    {"pain", "I need my medicine.", "薬をください", "くすりをください"},
    {"pain", "Please check my blood pressure.", "血圧を測ってください", "けつあつをはかってください"},
    {"pain", "That is better.", "楽になりました", "らくになりました"},
    {"position", "Please turn me over.", "体の向きを変えてください", "からだのむきをかえてください"},
    {"position", "Please fix my pillow.", "枕を直してください", "まくらをなおしてください"},
    {"position", "Please sit me up.", "ベッドを起こしてください", "べっどをおこしてください"},
    {"position", "Please lay me down.", "ベッドを倒してください", "べっどをたおしてください"},
    {"position", "Please move my arms.", "腕を動かしてください", "うでをうごかしてください"},
    {"position", "Please move my legs.", "足を動かしてください", "あしをうごかしてください"},
    {"position", "I want to get into my wheelchair.", "車椅子に乗りたいです", "くるまいすにのりたいです"},
    {"position", "That is just right.", "ちょうどいいです", "ちょうどいいです"},
    {"toilet", "I need the toilet.", "トイレをお願いします", "といれをおねがいします"},
    {"toilet", "I need to be changed.", "おむつを替えてください", "おむつをかえてください"},
    {"toilet", "Please check my catheter.", "尿の管を見てください", "にょうのくだをみてください"},
    {"toilet", "I have finished.", "終わりました", "おわりました"},
    {"toilet", "Please wipe my face.", "顔を拭いてください", "かおをふいてください"},
    {"toilet", "Please wipe my eyes.", "目を拭いてください", "めをふいてください"},
    {"toilet", "Please brush my teeth.", "歯を磨いてください", "はをみがいてください"},
    {"toilet", "I want to change my clothes.", "着替えたいです", "きがえたいです"},
    {"food", "I am thirsty.", "喉が渇きました", "のどがかわきました"},
    {"food", "I am hungry.", "お腹がすきました", "おなかがすきました"},
    {"food", "A little more, please.", "もう少しください", "もうすこしください"},
    {"food", "I have had enough.", "もういりません", "もういりません"},
    {"food", "More slowly, please.", "ゆっくりお願いします", "ゆっくりおねがいします"},
    {"food", "It is hard to swallow.", "飲み込みにくいです", "のみこみにくいです"},
    {"food", "Please moisten my mouth.", "口を湿らせてください", "くちをしめらせてください"},
    {"food", "It is delicious.", "おいしいです", "おいしいです"},
    {"room", "I am too hot.", "暑いです", "あついです"},
    {"room", "I am cold.", "寒いです", "さむいです"},
    {"room", "Please turn on the light.", "電気をつけてください", "でんきをつけてください"},
    {"room", "Please turn off the light.", "電気を消してください", "でんきをけしてください"},
    {"room", "Please turn on the TV.", "テレビをつけてください", "てれびをつけてください"},
    {"room", "Please turn off the TV.", "テレビを消してください", "てれびをけしてください"},
    {"room", "Please adjust my sensor.", "センサーを直してください", "せんさーをなおしてください"},
    {"room", "I can't see the screen.", "画面が見えません", "がめんがみえません"},
    {"people", "Good morning.", "おはようございます", "おはようございます"},
    {"people", "Hello.", "こんにちは", "こんにちは"},
    {"people", "Good night.", "おやすみなさい", "おやすみなさい"},
    {"people", "Thank you for everything.", "いつもありがとう", "いつもありがとう"},
    {"people", "Please stay with me.", "そばにいてください", "そばにいてください"},
    {"people", "I would like to rest.", "少し休みたいです", "すこしやすみたいです"},
    {"people", "Please talk to me directly.", "私に直接聞いてください", "わたしにちょくせつきいてください"},
    {"people", "Please come again.", "また来てください", "またきてください"},
};

}  // namespace hohoemi
