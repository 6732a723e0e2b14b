# The service.

## Why there is no report.

service-busy = the service has no room for more { $what ->
        [checks] checks
       *[bytes] bytes
    }; try again shortly
upload-too-large = the upload, unpacked, is larger than { $most } MB, the limit
upload-too-slow = the upload is too slow
upload-broke-off = the upload broke off
upload-too-many = a request has at most { $files } files, and { $size } MB of rules
upload-without-model = there is no model; send it as the body, or as a file in a multipart body
upload-without-name = each part must be a file with a name; options go in the query
check-failed = the check failed unexpectedly

## Its page. These are HTML.

service-title = Check a model
service-needs-scripts = This page needs scripts.
service-token = This service needs its token
service-drop = <b>Drop IFC models here</b>, or click to choose them.
service-drop-more = Add IDS or feature files if you have any. Nothing is kept.
service-download = Download:
service-report = The report
service-progress = Progress
service-files = Files
service-check = Check
service-cancel = Cancel

## Its script. These are plain text, and cannot select by an argument.

drop-remove-file = Remove { $name }
drop-remove = Remove
drop-uploading = uploading…
drop-waiting = waiting…
drop-loading = loading…
drop-reading = reading…
drop-checking = checking…
drop-describing = describing…
drop-meshing = meshing…
drop-writing = writing…
drop-done = Done.
drop-no-answer = the check was cancelled, or the service cannot be reached
drop-locked = the token is missing or wrong
drop-no-report = No report: { $cause }.
drop-too-large = The files are larger than { $most } MB, the limit.
