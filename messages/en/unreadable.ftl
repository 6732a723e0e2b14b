# Why a file gives no model at all.

foreign-ifc-xml = this is ifcXML, which cannot be checked; export the model as an .ifc (STEP) file
foreign-ifc5 = this is IFC5 (IFCX), which cannot be checked; export the model as IFC4X3_ADD2, IFC4 or IFC2X3
file-empty = the file is empty
foreign-lfs = this is a Git LFS pointer, not the model; fetch the model with `git lfs pull`
foreign-web-page = this is a web page, not the model; download the file itself
foreign-ids = this is an IDS file, not a model; pass it with --ids
foreign-xml = this is XML, perhaps ifcXML, which cannot be checked; export the model as an .ifc (STEP) file
foreign-json = this is JSON, perhaps ifcJSON or IFC5, which cannot be checked; export the model as an .ifc (STEP) file
foreign-ole = this is a Revit file or another OLE document, not IFC; in Revit, use File > Export > IFC
foreign-dwg = this is a DWG drawing, not IFC; export the model as IFC
foreign-pdf = this is a PDF document, not IFC
foreign-nested-archive = this is an archive inside an archive; unpack the outer one
foreign-archive = this is an archive other than .ifczip, gzip and bzip2; unpack it first
foreign-other = this is not an IFC file: it does not start with `ISO-10303-21;`
header-damaged = the header is damaged: { $cause }
header-without-schema = the header names no schema in FILE_SCHEMA
schema-unknown = the schema '{ $identifier }' is unknown; IFC2X3, IFC4 and IFC4X3_ADD2 can be checked
file-unreadable = the file cannot be read: { $cause }
# $error is in the system's words, which are English.
system-error = { $kind ->
       *[other] { $error }
    }
archive-no-memory = there is not enough memory to unpack the archive
archive-damaged = the archive is damaged or cut short: { $error }
model-too-large = the model is larger than { $most } GiB, the limit
archive-bomb = the archive unpacks to more than { $most } times its size, the limit; unpack it yourself if you trust it
archive-unsupported = '{ $name }' in the archive { $is_encrypted ->
        [yes] has a password
       *[no] is packed by a method other than Deflate and bzip2
    }; unpack it first
archive-entry-unusable = '{ $name }' in the archive cannot be unpacked: { $error }
archive-entry-size = '{ $name }' is not of the size that it states
archive-no-model = the archive holds no .ifc file
archive-many-models = the archive holds { $count } models, { $names }, where one is expected; unpack it first
archive-too-many-models = the archive holds more than { $most } models, the limit; unpack it and check the folder
place-unreadable = cannot be read: { $cause }
reading-stopped = the reading was stopped
