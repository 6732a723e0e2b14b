header-field-missing = ヘッダーに{ $field }がありません
header-view-missing = ヘッダーにモデルビューがありません（要件：`ViewDefinition [...]`に{ $allowed }）
header-view-other = ヘッダーのモデルビューが'{ $view }'です（要件：{ $allowed }）
header-view-add-on = ヘッダーにアドオン'{ $view }'がありますが、前提となるCoordination Viewがありません
header-time-stamp = タイムスタンプ'{ $stamp }'が、2026-03-15T16:45:40のような日時ではありません
header-system-form = 出力元システム'{ $system }'が、'Company - Application - 26.0.1'の形式ではありません
header-name-blank =
    出力元システムに{ $part ->
        [company] 会社名
       *[application] アプリケーション名
    }がありません
header-name-spaces =
    { $part ->
        [company] 会社名
       *[application] アプリケーション名
    }'{ $name }'の先頭または末尾に空白があります
header-name-dash =
    { $part ->
        [company] 会社名
       *[application] アプリケーション名
    }'{ $name }'にハイフンがあります。ハイフンは会社名、アプリケーション名、バージョンの区切り専用です
header-version = アプリケーションのバージョン'{ $version }'が、26.0.1のようなバージョン番号ではありません
