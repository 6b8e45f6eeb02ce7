// The terms of schema.org 30.0. Made by `npm run schema-org`; do not edit.
import { type JsonObject, text, xsd } from "@quadrille/core";
import { boolean, date, dateTime, duration, time } from "./datatypes.js";

export const VERSION = "30.0";

export const types = {
  /** https://schema.org/3DModel */
  "3DModel": { extends: ["MediaObject"] },
  /** https://schema.org/AMRadioChannel */
  AMRadioChannel: { extends: ["RadioChannel"] },
  /** https://schema.org/APIReference */
  APIReference: { extends: ["TechArticle"] },
  /** https://schema.org/AboutPage */
  AboutPage: { extends: ["WebPage"] },
  /** https://schema.org/AcceptAction */
  AcceptAction: { extends: ["AllocateAction"] },
  /** https://schema.org/Accommodation */
  Accommodation: { extends: ["Place"] },
  /** https://schema.org/AccountingService */
  AccountingService: { extends: ["FinancialService"] },
  /** https://schema.org/AchieveAction */
  AchieveAction: { extends: ["Action"] },
  /** https://schema.org/Action */
  Action: { extends: ["Thing"] },
  /** https://schema.org/ActionAccessSpecification */
  ActionAccessSpecification: { extends: ["Intangible"] },
  /** https://schema.org/ActionStatusType */
  ActionStatusType: { extends: ["StatusEnumeration"] },
  /** https://schema.org/ActivateAction */
  ActivateAction: { extends: ["ControlAction"] },
  /** https://schema.org/AddAction */
  AddAction: { extends: ["UpdateAction"] },
  /** https://schema.org/AdministrativeArea */
  AdministrativeArea: { extends: ["Place"] },
  /** https://schema.org/AdultEntertainment */
  AdultEntertainment: { extends: ["EntertainmentBusiness"] },
  /** https://schema.org/AdultOrientedEnumeration */
  AdultOrientedEnumeration: { extends: ["Enumeration"] },
  /** https://schema.org/AdvertiserContentArticle */
  AdvertiserContentArticle: { extends: ["Article"] },
  /** https://schema.org/AggregateOffer */
  AggregateOffer: { extends: ["Offer"] },
  /** https://schema.org/AggregateRating */
  AggregateRating: { extends: ["Rating"] },
  /** https://schema.org/AgreeAction */
  AgreeAction: { extends: ["ReactAction"] },
  /** https://schema.org/Airline */
  Airline: { extends: ["Organization"] },
  /** https://schema.org/Airport */
  Airport: { extends: ["CivicStructure"] },
  /** https://schema.org/AlignmentObject */
  AlignmentObject: { extends: ["Intangible"] },
  /** https://schema.org/AllocateAction */
  AllocateAction: { extends: ["OrganizeAction"] },
  /** https://schema.org/AmpStory */
  AmpStory: { extends: ["CreativeWork", "MediaObject"] },
  /** https://schema.org/AmusementPark */
  AmusementPark: { extends: ["EntertainmentBusiness"] },
  /** https://schema.org/AnalysisNewsArticle */
  AnalysisNewsArticle: { extends: ["NewsArticle"] },
  /** https://schema.org/AnatomicalStructure */
  AnatomicalStructure: { extends: ["MedicalEntity"] },
  /** https://schema.org/AnatomicalSystem */
  AnatomicalSystem: { extends: ["MedicalEntity"] },
  /** https://schema.org/AnimalShelter */
  AnimalShelter: { extends: ["LocalBusiness"] },
  /** https://schema.org/Answer */
  Answer: { extends: ["Comment"] },
  /** https://schema.org/Apartment */
  Apartment: { extends: ["Accommodation"] },
  /** https://schema.org/ApartmentComplex */
  ApartmentComplex: { extends: ["Residence"] },
  /** https://schema.org/AppendAction */
  AppendAction: { extends: ["InsertAction"] },
  /** https://schema.org/ApplyAction */
  ApplyAction: { extends: ["OrganizeAction"] },
  /** https://schema.org/ApprovedIndication */
  ApprovedIndication: { extends: ["MedicalIndication"] },
  /** https://schema.org/Aquarium */
  Aquarium: { extends: ["CivicStructure"] },
  /** https://schema.org/ArchiveComponent */
  ArchiveComponent: { extends: ["CreativeWork"] },
  /** https://schema.org/ArchiveOrganization */
  ArchiveOrganization: { extends: ["LocalBusiness"] },
  /** https://schema.org/ArriveAction */
  ArriveAction: { extends: ["MoveAction"] },
  /** https://schema.org/ArtGallery */
  ArtGallery: { extends: ["EntertainmentBusiness"] },
  /** https://schema.org/Artery */
  Artery: { extends: ["Vessel"] },
  /** https://schema.org/Article */
  Article: { extends: ["CreativeWork"] },
  /** https://schema.org/AskAction */
  AskAction: { extends: ["CommunicateAction"] },
  /** https://schema.org/AskPublicNewsArticle */
  AskPublicNewsArticle: { extends: ["NewsArticle"] },
  /** https://schema.org/AssessAction */
  AssessAction: { extends: ["Action"] },
  /** https://schema.org/AssignAction */
  AssignAction: { extends: ["AllocateAction"] },
  /** https://schema.org/Atlas */
  Atlas: { extends: ["CreativeWork"] },
  /** https://schema.org/Attorney */
  Attorney: { extends: ["LegalService"] },
  /** https://schema.org/Audience */
  Audience: { extends: ["Intangible"] },
  /** https://schema.org/AudioObject */
  AudioObject: { extends: ["MediaObject"] },
  /** https://schema.org/AudioObjectSnapshot */
  AudioObjectSnapshot: { extends: ["AudioObject"] },
  /** https://schema.org/Audiobook */
  Audiobook: { extends: ["AudioObject", "Book"] },
  /** https://schema.org/AuthenticateAction */
  AuthenticateAction: { extends: ["ControlAction"] },
  /** https://schema.org/AuthorizeAction */
  AuthorizeAction: { extends: ["AllocateAction"] },
  /** https://schema.org/AutoBodyShop */
  AutoBodyShop: { extends: ["AutomotiveBusiness"] },
  /** https://schema.org/AutoDealer */
  AutoDealer: { extends: ["AutomotiveBusiness"] },
  /** https://schema.org/AutoPartsStore */
  AutoPartsStore: { extends: ["AutomotiveBusiness", "Store"] },
  /** https://schema.org/AutoRental */
  AutoRental: { extends: ["AutomotiveBusiness"] },
  /** https://schema.org/AutoRepair */
  AutoRepair: { extends: ["AutomotiveBusiness"] },
  /** https://schema.org/AutoWash */
  AutoWash: { extends: ["AutomotiveBusiness"] },
  /** https://schema.org/AutomatedTeller */
  AutomatedTeller: { extends: ["FinancialService"] },
  /** https://schema.org/AutomotiveBusiness */
  AutomotiveBusiness: { extends: ["LocalBusiness"] },
  /** https://schema.org/BackgroundNewsArticle */
  BackgroundNewsArticle: { extends: ["NewsArticle"] },
  /** https://schema.org/Bakery */
  Bakery: { extends: ["FoodEstablishment"] },
  /** https://schema.org/BankAccount */
  BankAccount: { extends: ["FinancialProduct"] },
  /** https://schema.org/BankOrCreditUnion */
  BankOrCreditUnion: { extends: ["FinancialService"] },
  /** https://schema.org/BarOrPub */
  BarOrPub: { extends: ["FoodEstablishment"] },
  /** https://schema.org/Barcode */
  Barcode: { extends: ["ImageObject"] },
  /** https://schema.org/Beach */
  Beach: { extends: ["CivicStructure"] },
  /** https://schema.org/BeautySalon */
  BeautySalon: { extends: ["HealthAndBeautyBusiness"] },
  /** https://schema.org/BedAndBreakfast */
  BedAndBreakfast: { extends: ["LodgingBusiness"] },
  /** https://schema.org/BedDetails */
  BedDetails: { extends: ["Intangible"] },
  /** https://schema.org/BedType */
  BedType: { extends: ["QualitativeValue"] },
  /** https://schema.org/BefriendAction */
  BefriendAction: { extends: ["InteractAction"] },
  /** https://schema.org/BikeStore */
  BikeStore: { extends: ["Store"] },
  /** https://schema.org/BioChemEntity */
  BioChemEntity: { extends: ["Thing"] },
  /** https://schema.org/Blog */
  Blog: { extends: ["CreativeWork"] },
  /** https://schema.org/BlogPosting */
  BlogPosting: { extends: ["SocialMediaPosting"] },
  /** https://schema.org/BloodTest */
  BloodTest: { extends: ["MedicalTest"] },
  /** https://schema.org/BoardingPolicyType */
  BoardingPolicyType: { extends: ["Enumeration"] },
  /** https://schema.org/BoatReservation */
  BoatReservation: { extends: ["Reservation"] },
  /** https://schema.org/BoatTerminal */
  BoatTerminal: { extends: ["CivicStructure"] },
  /** https://schema.org/BoatTrip */
  BoatTrip: { extends: ["Trip"] },
  /** https://schema.org/BodyMeasurementTypeEnumeration */
  BodyMeasurementTypeEnumeration: { extends: ["MeasurementTypeEnumeration"] },
  /** https://schema.org/BodyOfWater */
  BodyOfWater: { extends: ["Landform"] },
  /** https://schema.org/Bone */
  Bone: { extends: ["AnatomicalStructure"] },
  /** https://schema.org/Book */
  Book: { extends: ["CreativeWork"] },
  /** https://schema.org/BookFormatType */
  BookFormatType: { extends: ["Enumeration"] },
  /** https://schema.org/BookSeries */
  BookSeries: { extends: ["CreativeWorkSeries"] },
  /** https://schema.org/BookStore */
  BookStore: { extends: ["Store"] },
  /** https://schema.org/BookmarkAction */
  BookmarkAction: { extends: ["OrganizeAction"] },
  /** https://schema.org/Boolean */
  Boolean: {},
  /** https://schema.org/BorrowAction */
  BorrowAction: { extends: ["TransferAction"] },
  /** https://schema.org/BowlingAlley */
  BowlingAlley: { extends: ["SportsActivityLocation"] },
  /** https://schema.org/BrainStructure */
  BrainStructure: { extends: ["AnatomicalStructure"] },
  /** https://schema.org/Brand */
  Brand: { extends: ["Intangible"] },
  /** https://schema.org/BreadcrumbList */
  BreadcrumbList: { extends: ["ItemList"] },
  /** https://schema.org/Brewery */
  Brewery: { extends: ["FoodEstablishment"] },
  /** https://schema.org/Bridge */
  Bridge: { extends: ["CivicStructure"] },
  /** https://schema.org/BroadcastChannel */
  BroadcastChannel: { extends: ["Intangible"] },
  /** https://schema.org/BroadcastEvent */
  BroadcastEvent: { extends: ["PublicationEvent"] },
  /** https://schema.org/BroadcastFrequencySpecification */
  BroadcastFrequencySpecification: { extends: ["Intangible"] },
  /** https://schema.org/BroadcastService */
  BroadcastService: { extends: ["Service"] },
  /** https://schema.org/BrokerageAccount */
  BrokerageAccount: { extends: ["InvestmentOrDeposit"] },
  /** https://schema.org/BuddhistTemple */
  BuddhistTemple: { extends: ["PlaceOfWorship"] },
  /** https://schema.org/BusOrCoach */
  BusOrCoach: { extends: ["Vehicle"] },
  /** https://schema.org/BusReservation */
  BusReservation: { extends: ["Reservation"] },
  /** https://schema.org/BusStation */
  BusStation: { extends: ["CivicStructure"] },
  /** https://schema.org/BusStop */
  BusStop: { extends: ["CivicStructure"] },
  /** https://schema.org/BusTrip */
  BusTrip: { extends: ["Trip"] },
  /** https://schema.org/BusinessAudience */
  BusinessAudience: { extends: ["Audience"] },
  /** https://schema.org/BusinessEntityType */
  BusinessEntityType: { extends: ["Enumeration"] },
  /** https://schema.org/BusinessEvent */
  BusinessEvent: { extends: ["Event"] },
  /** https://schema.org/BusinessFunction */
  BusinessFunction: { extends: ["Enumeration"] },
  /** https://schema.org/BuyAction */
  BuyAction: { extends: ["TradeAction"] },
  /** https://schema.org/CDCPMDRecord */
  CDCPMDRecord: { extends: ["StructuredValue"] },
  /** https://schema.org/CableOrSatelliteService */
  CableOrSatelliteService: { extends: ["Service"] },
  /** https://schema.org/CafeOrCoffeeShop */
  CafeOrCoffeeShop: { extends: ["FoodEstablishment"] },
  /** https://schema.org/Campground */
  Campground: { extends: ["CivicStructure", "LodgingBusiness"] },
  /** https://schema.org/CampingPitch */
  CampingPitch: { extends: ["Accommodation"] },
  /** https://schema.org/Canal */
  Canal: { extends: ["BodyOfWater"] },
  /** https://schema.org/CancelAction */
  CancelAction: { extends: ["PlanAction"] },
  /** https://schema.org/Car */
  Car: { extends: ["Vehicle"] },
  /** https://schema.org/CarUsageType */
  CarUsageType: { extends: ["Enumeration"] },
  /** https://schema.org/Casino */
  Casino: { extends: ["EntertainmentBusiness"] },
  /** https://schema.org/CategoryCode */
  CategoryCode: { extends: ["DefinedTerm"] },
  /** https://schema.org/CategoryCodeSet */
  CategoryCodeSet: { extends: ["DefinedTermSet"] },
  /** https://schema.org/CatholicChurch */
  CatholicChurch: { extends: ["Church"] },
  /** https://schema.org/Cemetery */
  Cemetery: { extends: ["CivicStructure"] },
  /** https://schema.org/Certification */
  Certification: { extends: ["CreativeWork"] },
  /** https://schema.org/CertificationStatusEnumeration */
  CertificationStatusEnumeration: { extends: ["Enumeration"] },
  /** https://schema.org/Chapter */
  Chapter: { extends: ["CreativeWork"] },
  /** https://schema.org/CheckAction */
  CheckAction: { extends: ["FindAction"] },
  /** https://schema.org/CheckInAction */
  CheckInAction: { extends: ["CommunicateAction"] },
  /** https://schema.org/CheckOutAction */
  CheckOutAction: { extends: ["CommunicateAction"] },
  /** https://schema.org/CheckoutPage */
  CheckoutPage: { extends: ["WebPage"] },
  /** https://schema.org/ChemicalSubstance */
  ChemicalSubstance: { extends: ["BioChemEntity"] },
  /** https://schema.org/ChildCare */
  ChildCare: { extends: ["LocalBusiness"] },
  /** https://schema.org/ChildrensEvent */
  ChildrensEvent: { extends: ["Event"] },
  /** https://schema.org/ChooseAction */
  ChooseAction: { extends: ["AssessAction"] },
  /** https://schema.org/Church */
  Church: { extends: ["PlaceOfWorship"] },
  /** https://schema.org/City */
  City: { extends: ["AdministrativeArea"] },
  /** https://schema.org/CityHall */
  CityHall: { extends: ["GovernmentBuilding"] },
  /** https://schema.org/CivicStructure */
  CivicStructure: { extends: ["Place"] },
  /** https://schema.org/Claim */
  Claim: { extends: ["CreativeWork"] },
  /** https://schema.org/ClaimReview */
  ClaimReview: { extends: ["Review"] },
  /** https://schema.org/Class */
  Class: { extends: ["Intangible"] },
  /** https://schema.org/Clip */
  Clip: { extends: ["CreativeWork"] },
  /** https://schema.org/ClothingStore */
  ClothingStore: { extends: ["Store"] },
  /** https://schema.org/Code @deprecated Superseded by SoftwareSourceCode. */
  Code: { extends: ["CreativeWork"] },
  /** https://schema.org/Collection */
  Collection: { extends: ["CreativeWork"] },
  /** https://schema.org/CollectionPage */
  CollectionPage: { extends: ["WebPage"] },
  /** https://schema.org/CollegeOrUniversity */
  CollegeOrUniversity: { extends: ["EducationalOrganization"] },
  /** https://schema.org/ComedyClub */
  ComedyClub: { extends: ["EntertainmentBusiness"] },
  /** https://schema.org/ComedyEvent */
  ComedyEvent: { extends: ["Event"] },
  /** https://schema.org/ComicCoverArt */
  ComicCoverArt: { extends: ["ComicStory", "CoverArt"] },
  /** https://schema.org/ComicIssue */
  ComicIssue: { extends: ["PublicationIssue"] },
  /** https://schema.org/ComicSeries */
  ComicSeries: { extends: ["Periodical"] },
  /** https://schema.org/ComicStory */
  ComicStory: { extends: ["CreativeWork"] },
  /** https://schema.org/Comment */
  Comment: { extends: ["CreativeWork"] },
  /** https://schema.org/CommentAction */
  CommentAction: { extends: ["CommunicateAction"] },
  /** https://schema.org/CommunicateAction */
  CommunicateAction: { extends: ["InteractAction"] },
  /** https://schema.org/CommunityHealth */
  CommunityHealth: { extends: ["MedicalBusiness"], type: "MedicalSpecialty" },
  /** https://schema.org/CompleteDataFeed */
  CompleteDataFeed: { extends: ["DataFeed"] },
  /** https://schema.org/CompoundPriceSpecification */
  CompoundPriceSpecification: { extends: ["PriceSpecification"] },
  /** https://schema.org/ComputerLanguage */
  ComputerLanguage: { extends: ["Intangible"] },
  /** https://schema.org/ComputerStore */
  ComputerStore: { extends: ["Store"] },
  /** https://schema.org/ConferenceEvent */
  ConferenceEvent: { extends: ["Event"] },
  /** https://schema.org/ConfirmAction */
  ConfirmAction: { extends: ["InformAction"] },
  /** https://schema.org/Consortium */
  Consortium: { extends: ["Organization"] },
  /** https://schema.org/ConstraintNode */
  ConstraintNode: { extends: ["Intangible"] },
  /** https://schema.org/ConsumeAction */
  ConsumeAction: { extends: ["Action"] },
  /** https://schema.org/ContactPage */
  ContactPage: { extends: ["WebPage"] },
  /** https://schema.org/ContactPoint */
  ContactPoint: { extends: ["StructuredValue"] },
  /** https://schema.org/ContactPointOption */
  ContactPointOption: { extends: ["Enumeration"] },
  /** https://schema.org/Continent */
  Continent: { extends: ["Landform"] },
  /** https://schema.org/ControlAction */
  ControlAction: { extends: ["Action"] },
  /** https://schema.org/ConvenienceStore */
  ConvenienceStore: { extends: ["Store"] },
  /** https://schema.org/Conversation */
  Conversation: { extends: ["CreativeWork"] },
  /** https://schema.org/CookAction */
  CookAction: { extends: ["CreateAction"] },
  /** https://schema.org/Cooperative */
  Cooperative: { extends: ["Organization"] },
  /** https://schema.org/Corporation */
  Corporation: { extends: ["Organization"] },
  /** https://schema.org/CorrectionComment */
  CorrectionComment: { extends: ["Comment"] },
  /** https://schema.org/Country */
  Country: { extends: ["AdministrativeArea"] },
  /** https://schema.org/Course */
  Course: { extends: ["CreativeWork", "LearningResource"] },
  /** https://schema.org/CourseInstance */
  CourseInstance: { extends: ["Event"] },
  /** https://schema.org/Courthouse */
  Courthouse: { extends: ["GovernmentBuilding"] },
  /** https://schema.org/CoverArt */
  CoverArt: { extends: ["VisualArtwork"] },
  /** https://schema.org/CovidTestingFacility */
  CovidTestingFacility: { extends: ["MedicalClinic"] },
  /** https://schema.org/CreateAction */
  CreateAction: { extends: ["Action"] },
  /** https://schema.org/CreativeWork */
  CreativeWork: { extends: ["Thing"] },
  /** https://schema.org/CreativeWorkSeason */
  CreativeWorkSeason: { extends: ["CreativeWork"] },
  /** https://schema.org/CreativeWorkSeries */
  CreativeWorkSeries: { extends: ["CreativeWork", "Series"] },
  /** https://schema.org/Credential */
  Credential: { extends: ["CreativeWork"] },
  /** https://schema.org/CreditCard */
  CreditCard: { extends: ["LoanOrCredit", "PaymentCard"] },
  /** https://schema.org/Crematorium */
  Crematorium: { extends: ["CivicStructure"] },
  /** https://schema.org/CriticReview */
  CriticReview: { extends: ["Review"] },
  /** https://schema.org/CssSelectorType */
  CssSelectorType: { extends: ["Text"] },
  /** https://schema.org/CurrencyConversionService */
  CurrencyConversionService: { extends: ["FinancialProduct"] },
  /** https://schema.org/DDxElement */
  DDxElement: { extends: ["MedicalIntangible"] },
  /** https://schema.org/DENonprofitType */
  DENonprofitType: { extends: ["NonprofitType"] },
  /** https://schema.org/DanceEvent */
  DanceEvent: { extends: ["Event"] },
  /** https://schema.org/DanceGroup */
  DanceGroup: { extends: ["PerformingGroup"] },
  /** https://schema.org/DataCatalog */
  DataCatalog: { extends: ["CreativeWork"] },
  /** https://schema.org/DataDownload */
  DataDownload: { extends: ["MediaObject"] },
  /** https://schema.org/DataFeed */
  DataFeed: { extends: ["Dataset"] },
  /** https://schema.org/DataFeedItem */
  DataFeedItem: { extends: ["Intangible"] },
  /** https://schema.org/DataType */
  DataType: {},
  /** https://schema.org/Dataset */
  Dataset: { extends: ["CreativeWork"] },
  /** https://schema.org/Date */
  Date: {},
  /** https://schema.org/DateTime */
  DateTime: {},
  /** https://schema.org/DatedMoneySpecification @deprecated Superseded by MonetaryAmount. */
  DatedMoneySpecification: { extends: ["StructuredValue"] },
  /** https://schema.org/DayOfWeek */
  DayOfWeek: { extends: ["Enumeration"] },
  /** https://schema.org/DaySpa */
  DaySpa: { extends: ["HealthAndBeautyBusiness"] },
  /** https://schema.org/DeactivateAction */
  DeactivateAction: { extends: ["ControlAction"] },
  /** https://schema.org/DefenceEstablishment */
  DefenceEstablishment: { extends: ["GovernmentBuilding"] },
  /** https://schema.org/DefinedRegion */
  DefinedRegion: { extends: ["Place", "StructuredValue"] },
  /** https://schema.org/DefinedTerm */
  DefinedTerm: { extends: ["Intangible"] },
  /** https://schema.org/DefinedTermSet */
  DefinedTermSet: { extends: ["CreativeWork"] },
  /** https://schema.org/DeleteAction */
  DeleteAction: { extends: ["UpdateAction"] },
  /** https://schema.org/DeliveryChargeSpecification */
  DeliveryChargeSpecification: { extends: ["PriceSpecification"] },
  /** https://schema.org/DeliveryEvent */
  DeliveryEvent: { extends: ["Event"] },
  /** https://schema.org/DeliveryMethod */
  DeliveryMethod: { extends: ["Enumeration"] },
  /** https://schema.org/Demand */
  Demand: { extends: ["Intangible"] },
  /** https://schema.org/Dentist */
  Dentist: { extends: ["LocalBusiness", "MedicalBusiness", "MedicalOrganization"] },
  /** https://schema.org/DepartAction */
  DepartAction: { extends: ["MoveAction"] },
  /** https://schema.org/DepartmentStore */
  DepartmentStore: { extends: ["Store"] },
  /** https://schema.org/DepositAccount */
  DepositAccount: { extends: ["BankAccount", "InvestmentOrDeposit"] },
  /** https://schema.org/Dermatology */
  Dermatology: { extends: ["MedicalBusiness"], type: "MedicalSpecialty" },
  /** https://schema.org/DiagnosticLab */
  DiagnosticLab: { extends: ["MedicalOrganization"] },
  /** https://schema.org/DiagnosticProcedure */
  DiagnosticProcedure: { extends: ["MedicalProcedure"] },
  /** https://schema.org/Diet */
  Diet: { extends: ["CreativeWork", "LifestyleModification"] },
  /** https://schema.org/DietNutrition */
  DietNutrition: { extends: ["MedicalBusiness"], type: "MedicalSpecialty" },
  /** https://schema.org/DietarySupplement */
  DietarySupplement: { extends: ["Product", "Substance"] },
  /** https://schema.org/DigitalDocument */
  DigitalDocument: { extends: ["CreativeWork"] },
  /** https://schema.org/DigitalDocumentPermission */
  DigitalDocumentPermission: { extends: ["Intangible"] },
  /** https://schema.org/DigitalDocumentPermissionType */
  DigitalDocumentPermissionType: { extends: ["Enumeration"] },
  /** https://schema.org/DigitalPlatformEnumeration */
  DigitalPlatformEnumeration: { extends: ["Enumeration"] },
  /** https://schema.org/DisagreeAction */
  DisagreeAction: { extends: ["ReactAction"] },
  /** https://schema.org/DiscoverAction */
  DiscoverAction: { extends: ["FindAction"] },
  /** https://schema.org/DiscussionForumPosting */
  DiscussionForumPosting: { extends: ["SocialMediaPosting"] },
  /** https://schema.org/DislikeAction */
  DislikeAction: { extends: ["ReactAction"] },
  /** https://schema.org/Distance */
  Distance: { extends: ["Quantity"] },
  /** https://schema.org/Distillery */
  Distillery: { extends: ["FoodEstablishment"] },
  /** https://schema.org/DonateAction */
  DonateAction: { extends: ["TransferAction"] },
  /** https://schema.org/DoseSchedule */
  DoseSchedule: { extends: ["MedicalIntangible"] },
  /** https://schema.org/DownloadAction */
  DownloadAction: { extends: ["TransferAction"] },
  /** https://schema.org/DrawAction */
  DrawAction: { extends: ["CreateAction"] },
  /** https://schema.org/Drawing */
  Drawing: { extends: ["CreativeWork"] },
  /** https://schema.org/DrinkAction */
  DrinkAction: { extends: ["ConsumeAction"] },
  /** https://schema.org/DriveWheelConfigurationValue */
  DriveWheelConfigurationValue: { extends: ["QualitativeValue"] },
  /** https://schema.org/Drug */
  Drug: { extends: ["Product", "Substance"] },
  /** https://schema.org/DrugClass */
  DrugClass: { extends: ["MedicalEntity"] },
  /** https://schema.org/DrugCost */
  DrugCost: { extends: ["MedicalEntity"] },
  /** https://schema.org/DrugCostCategory */
  DrugCostCategory: { extends: ["MedicalEnumeration"] },
  /** https://schema.org/DrugLegalStatus */
  DrugLegalStatus: { extends: ["MedicalIntangible"] },
  /** https://schema.org/DrugPregnancyCategory */
  DrugPregnancyCategory: { extends: ["MedicalEnumeration"] },
  /** https://schema.org/DrugPrescriptionStatus */
  DrugPrescriptionStatus: { extends: ["MedicalEnumeration"] },
  /** https://schema.org/DrugStrength */
  DrugStrength: { extends: ["MedicalIntangible"] },
  /** https://schema.org/DryCleaningOrLaundry */
  DryCleaningOrLaundry: { extends: ["LocalBusiness"] },
  /** https://schema.org/Duration */
  Duration: { extends: ["Quantity"] },
  /** https://schema.org/EUEnergyEfficiencyEnumeration */
  EUEnergyEfficiencyEnumeration: { extends: ["EnergyEfficiencyEnumeration"] },
  /** https://schema.org/EatAction */
  EatAction: { extends: ["ConsumeAction"] },
  /** https://schema.org/EducationEvent */
  EducationEvent: { extends: ["Event"] },
  /** https://schema.org/EducationalAudience */
  EducationalAudience: { extends: ["Audience"] },
  /** https://schema.org/EducationalOccupationalCredential */
  EducationalOccupationalCredential: { extends: ["Credential"] },
  /** https://schema.org/EducationalOccupationalProgram */
  EducationalOccupationalProgram: { extends: ["Intangible"] },
  /** https://schema.org/EducationalOrganization */
  EducationalOrganization: { extends: ["CivicStructure", "Organization"] },
  /** https://schema.org/Electrician */
  Electrician: { extends: ["HomeAndConstructionBusiness"] },
  /** https://schema.org/ElectronicsStore */
  ElectronicsStore: { extends: ["Store"] },
  /** https://schema.org/ElementarySchool */
  ElementarySchool: { extends: ["EducationalOrganization"] },
  /** https://schema.org/EmailMessage */
  EmailMessage: { extends: ["Message"] },
  /** https://schema.org/Embassy */
  Embassy: { extends: ["GovernmentBuilding"] },
  /** https://schema.org/Emergency */
  Emergency: { extends: ["MedicalBusiness"], type: "MedicalSpecialty" },
  /** https://schema.org/EmergencyService */
  EmergencyService: { extends: ["LocalBusiness"] },
  /** https://schema.org/EmployeeRole */
  EmployeeRole: { extends: ["OrganizationRole"] },
  /** https://schema.org/EmployerAggregateRating */
  EmployerAggregateRating: { extends: ["AggregateRating"] },
  /** https://schema.org/EmployerReview */
  EmployerReview: { extends: ["Review"] },
  /** https://schema.org/EmploymentAgency */
  EmploymentAgency: { extends: ["LocalBusiness"] },
  /** https://schema.org/EndorseAction */
  EndorseAction: { extends: ["ReactAction"] },
  /** https://schema.org/EndorsementRating */
  EndorsementRating: { extends: ["Rating"] },
  /** https://schema.org/Energy */
  Energy: { extends: ["Quantity"] },
  /** https://schema.org/EnergyConsumptionDetails */
  EnergyConsumptionDetails: { extends: ["Intangible"] },
  /** https://schema.org/EnergyEfficiencyEnumeration */
  EnergyEfficiencyEnumeration: { extends: ["Enumeration"] },
  /** https://schema.org/EnergyStarEnergyEfficiencyEnumeration */
  EnergyStarEnergyEfficiencyEnumeration: { extends: ["EnergyEfficiencyEnumeration"] },
  /** https://schema.org/EngineSpecification */
  EngineSpecification: { extends: ["StructuredValue"] },
  /** https://schema.org/EntertainmentBusiness */
  EntertainmentBusiness: { extends: ["LocalBusiness"] },
  /** https://schema.org/EntryPoint */
  EntryPoint: { extends: ["Intangible"] },
  /** https://schema.org/Enumeration */
  Enumeration: { extends: ["Intangible"] },
  /** https://schema.org/Episode */
  Episode: { extends: ["CreativeWork"] },
  /** https://schema.org/Error */
  Error: { extends: ["InstantaneousEvent"] },
  /** https://schema.org/Event */
  Event: { extends: ["Thing"] },
  /** https://schema.org/EventAttendanceModeEnumeration */
  EventAttendanceModeEnumeration: { extends: ["Enumeration"] },
  /** https://schema.org/EventReservation */
  EventReservation: { extends: ["Reservation"] },
  /** https://schema.org/EventSeries */
  EventSeries: { extends: ["Event", "Series"] },
  /** https://schema.org/EventStatusType */
  EventStatusType: { extends: ["StatusEnumeration"] },
  /** https://schema.org/EventVenue */
  EventVenue: { extends: ["CivicStructure"] },
  /** https://schema.org/ExchangeRateSpecification */
  ExchangeRateSpecification: { extends: ["StructuredValue"] },
  /** https://schema.org/ExerciseAction */
  ExerciseAction: { extends: ["PlayAction"] },
  /** https://schema.org/ExerciseGym */
  ExerciseGym: { extends: ["SportsActivityLocation"] },
  /** https://schema.org/ExercisePlan */
  ExercisePlan: { extends: ["CreativeWork", "PhysicalActivity"] },
  /** https://schema.org/ExhibitionEvent */
  ExhibitionEvent: { extends: ["Event"] },
  /** https://schema.org/FAQPage */
  FAQPage: { extends: ["WebPage"] },
  /** https://schema.org/FMRadioChannel */
  FMRadioChannel: { extends: ["RadioChannel"] },
  /** https://schema.org/FastFoodRestaurant */
  FastFoodRestaurant: { extends: ["FoodEstablishment"] },
  /** https://schema.org/Festival */
  Festival: { extends: ["Event"] },
  /** https://schema.org/FilmAction */
  FilmAction: { extends: ["CreateAction"] },
  /** https://schema.org/FinancialIncentive */
  FinancialIncentive: { extends: ["Intangible"] },
  /** https://schema.org/FinancialProduct */
  FinancialProduct: { extends: ["Service"] },
  /** https://schema.org/FinancialService */
  FinancialService: { extends: ["LocalBusiness"] },
  /** https://schema.org/FindAction */
  FindAction: { extends: ["Action"] },
  /** https://schema.org/FireStation */
  FireStation: { extends: ["CivicStructure", "EmergencyService"] },
  /** https://schema.org/Flight */
  Flight: { extends: ["Trip"] },
  /** https://schema.org/FlightReservation */
  FlightReservation: { extends: ["Reservation"] },
  /** https://schema.org/Float */
  Float: { extends: ["Number"] },
  /** https://schema.org/FloorPlan */
  FloorPlan: { extends: ["Intangible"] },
  /** https://schema.org/Florist */
  Florist: { extends: ["Store"] },
  /** https://schema.org/FollowAction */
  FollowAction: { extends: ["InteractAction"] },
  /** https://schema.org/FoodEstablishment */
  FoodEstablishment: { extends: ["LocalBusiness"] },
  /** https://schema.org/FoodEstablishmentReservation */
  FoodEstablishmentReservation: { extends: ["Reservation"] },
  /** https://schema.org/FoodEvent */
  FoodEvent: { extends: ["Event"] },
  /** https://schema.org/FoodService */
  FoodService: { extends: ["Service"] },
  /** https://schema.org/FulfillmentTypeEnumeration */
  FulfillmentTypeEnumeration: { extends: ["Enumeration"] },
  /** https://schema.org/FundingAgency */
  FundingAgency: { extends: ["Project"] },
  /** https://schema.org/FundingScheme */
  FundingScheme: { extends: ["Organization"] },
  /** https://schema.org/FurnitureStore */
  FurnitureStore: { extends: ["Store"] },
  /** https://schema.org/Game */
  Game: { extends: ["CreativeWork"] },
  /** https://schema.org/GameAvailabilityEnumeration */
  GameAvailabilityEnumeration: { extends: ["Enumeration"] },
  /** https://schema.org/GamePlayMode */
  GamePlayMode: { extends: ["Enumeration"] },
  /** https://schema.org/GameServer */
  GameServer: { extends: ["Intangible"] },
  /** https://schema.org/GameServerStatus */
  GameServerStatus: { extends: ["StatusEnumeration"] },
  /** https://schema.org/GardenStore */
  GardenStore: { extends: ["Store"] },
  /** https://schema.org/GasStation */
  GasStation: { extends: ["AutomotiveBusiness"] },
  /** https://schema.org/GatedResidenceCommunity */
  GatedResidenceCommunity: { extends: ["Residence"] },
  /** https://schema.org/GenderType */
  GenderType: { extends: ["Enumeration"] },
  /** https://schema.org/Gene */
  Gene: { extends: ["BioChemEntity"] },
  /** https://schema.org/GeneralContractor */
  GeneralContractor: { extends: ["HomeAndConstructionBusiness"] },
  /** https://schema.org/GeoCircle */
  GeoCircle: { extends: ["GeoShape"] },
  /** https://schema.org/GeoCoordinates */
  GeoCoordinates: { extends: ["StructuredValue"] },
  /** https://schema.org/GeoShape */
  GeoShape: { extends: ["StructuredValue"] },
  /** https://schema.org/GeospatialGeometry */
  GeospatialGeometry: { extends: ["Intangible"] },
  /** https://schema.org/Geriatric */
  Geriatric: { extends: ["MedicalBusiness"], type: "MedicalSpecialty" },
  /** https://schema.org/GiveAction */
  GiveAction: { extends: ["TransferAction"] },
  /** https://schema.org/GolfCourse */
  GolfCourse: { extends: ["SportsActivityLocation"] },
  /** https://schema.org/GovernmentBenefitsType */
  GovernmentBenefitsType: { extends: ["Enumeration"] },
  /** https://schema.org/GovernmentBuilding */
  GovernmentBuilding: { extends: ["CivicStructure"] },
  /** https://schema.org/GovernmentOffice */
  GovernmentOffice: { extends: ["LocalBusiness"] },
  /** https://schema.org/GovernmentOrganization */
  GovernmentOrganization: { extends: ["Organization"] },
  /** https://schema.org/GovernmentPermit */
  GovernmentPermit: { extends: ["Permit"] },
  /** https://schema.org/GovernmentService */
  GovernmentService: { extends: ["Service"] },
  /** https://schema.org/Grant */
  Grant: { extends: ["Intangible"] },
  /** https://schema.org/GroceryStore */
  GroceryStore: { extends: ["Store"] },
  /** https://schema.org/Guide */
  Guide: { extends: ["CreativeWork"] },
  /** https://schema.org/Gynecologic */
  Gynecologic: { extends: ["MedicalBusiness"], type: "MedicalSpecialty" },
  /** https://schema.org/HVACBusiness */
  HVACBusiness: { extends: ["HomeAndConstructionBusiness"] },
  /** https://schema.org/Hackathon */
  Hackathon: { extends: ["Event"] },
  /** https://schema.org/HairSalon */
  HairSalon: { extends: ["HealthAndBeautyBusiness"] },
  /** https://schema.org/HardwareStore */
  HardwareStore: { extends: ["Store"] },
  /** https://schema.org/HealthAndBeautyBusiness */
  HealthAndBeautyBusiness: { extends: ["LocalBusiness"] },
  /** https://schema.org/HealthAspectEnumeration */
  HealthAspectEnumeration: { extends: ["Enumeration"] },
  /** https://schema.org/HealthClub */
  HealthClub: { extends: ["HealthAndBeautyBusiness", "SportsActivityLocation"] },
  /** https://schema.org/HealthInsurancePlan */
  HealthInsurancePlan: { extends: ["Intangible"] },
  /** https://schema.org/HealthPlanCostSharingSpecification */
  HealthPlanCostSharingSpecification: { extends: ["Intangible"] },
  /** https://schema.org/HealthPlanFormulary */
  HealthPlanFormulary: { extends: ["Intangible"] },
  /** https://schema.org/HealthPlanNetwork */
  HealthPlanNetwork: { extends: ["Intangible"] },
  /** https://schema.org/HealthTopicContent */
  HealthTopicContent: { extends: ["WebContent"] },
  /** https://schema.org/HighSchool */
  HighSchool: { extends: ["EducationalOrganization"] },
  /** https://schema.org/HinduTemple */
  HinduTemple: { extends: ["PlaceOfWorship"] },
  /** https://schema.org/HobbyShop */
  HobbyShop: { extends: ["Store"] },
  /** https://schema.org/HomeAndConstructionBusiness */
  HomeAndConstructionBusiness: { extends: ["LocalBusiness"] },
  /** https://schema.org/HomeGoodsStore */
  HomeGoodsStore: { extends: ["Store"] },
  /** https://schema.org/Hospital */
  Hospital: { extends: ["CivicStructure", "EmergencyService", "MedicalOrganization"] },
  /** https://schema.org/Hostel */
  Hostel: { extends: ["LodgingBusiness"] },
  /** https://schema.org/Hotel */
  Hotel: { extends: ["LodgingBusiness"] },
  /** https://schema.org/HotelRoom */
  HotelRoom: { extends: ["Room"] },
  /** https://schema.org/House */
  House: { extends: ["Accommodation"] },
  /** https://schema.org/HousePainter */
  HousePainter: { extends: ["HomeAndConstructionBusiness"] },
  /** https://schema.org/HowTo */
  HowTo: { extends: ["CreativeWork"] },
  /** https://schema.org/HowToDirection */
  HowToDirection: { extends: ["CreativeWork", "ListItem"] },
  /** https://schema.org/HowToItem */
  HowToItem: { extends: ["ListItem"] },
  /** https://schema.org/HowToSection */
  HowToSection: { extends: ["CreativeWork", "ItemList", "ListItem"] },
  /** https://schema.org/HowToStep */
  HowToStep: { extends: ["CreativeWork", "ItemList", "ListItem"] },
  /** https://schema.org/HowToSupply */
  HowToSupply: { extends: ["HowToItem"] },
  /** https://schema.org/HowToTip */
  HowToTip: { extends: ["CreativeWork", "ListItem"] },
  /** https://schema.org/HowToTool */
  HowToTool: { extends: ["HowToItem"] },
  /** https://schema.org/HyperToc */
  HyperToc: { extends: ["CreativeWork"] },
  /** https://schema.org/HyperTocEntry */
  HyperTocEntry: { extends: ["CreativeWork"] },
  /** https://schema.org/IPTCDigitalSourceEnumeration */
  IPTCDigitalSourceEnumeration: { extends: ["MediaEnumeration"] },
  /** https://schema.org/ITNonprofitType */
  ITNonprofitType: { extends: ["NonprofitType"] },
  /** https://schema.org/IceCreamShop */
  IceCreamShop: { extends: ["FoodEstablishment"] },
  /** https://schema.org/IgnoreAction */
  IgnoreAction: { extends: ["AssessAction"] },
  /** https://schema.org/ImageGallery */
  ImageGallery: { extends: ["MediaGallery"] },
  /** https://schema.org/ImageObject */
  ImageObject: { extends: ["MediaObject"] },
  /** https://schema.org/ImageObjectSnapshot */
  ImageObjectSnapshot: { extends: ["ImageObject"] },
  /** https://schema.org/ImagingTest */
  ImagingTest: { extends: ["MedicalTest"] },
  /** https://schema.org/IncentiveQualifiedExpenseType */
  IncentiveQualifiedExpenseType: { extends: ["Enumeration"] },
  /** https://schema.org/IncentiveStatus */
  IncentiveStatus: { extends: ["Enumeration"] },
  /** https://schema.org/IncentiveType */
  IncentiveType: { extends: ["Enumeration"] },
  /** https://schema.org/IndividualPhysician */
  IndividualPhysician: { extends: ["Physician"] },
  /** https://schema.org/IndividualProduct */
  IndividualProduct: { extends: ["Product"] },
  /** https://schema.org/InfectiousAgentClass */
  InfectiousAgentClass: { extends: ["MedicalEnumeration"] },
  /** https://schema.org/InfectiousDisease */
  InfectiousDisease: { extends: ["MedicalCondition"] },
  /** https://schema.org/InformAction */
  InformAction: { extends: ["CommunicateAction"] },
  /** https://schema.org/InsertAction */
  InsertAction: { extends: ["AddAction"] },
  /** https://schema.org/InstallAction */
  InstallAction: { extends: ["ConsumeAction"] },
  /** https://schema.org/InstantaneousEvent */
  InstantaneousEvent: { extends: ["StructuredValue"] },
  /** https://schema.org/InsuranceAgency */
  InsuranceAgency: { extends: ["FinancialService"] },
  /** https://schema.org/Intangible */
  Intangible: { extends: ["Thing"] },
  /** https://schema.org/Integer */
  Integer: { extends: ["Number"] },
  /** https://schema.org/InteractAction */
  InteractAction: { extends: ["Action"] },
  /** https://schema.org/InteractionCounter */
  InteractionCounter: { extends: ["StructuredValue"] },
  /** https://schema.org/InternetCafe */
  InternetCafe: { extends: ["LocalBusiness"] },
  /** https://schema.org/InvestmentFund */
  InvestmentFund: { extends: ["InvestmentOrDeposit"] },
  /** https://schema.org/InvestmentOrDeposit */
  InvestmentOrDeposit: { extends: ["FinancialProduct"] },
  /** https://schema.org/InviteAction */
  InviteAction: { extends: ["CommunicateAction"] },
  /** https://schema.org/Invoice */
  Invoice: { extends: ["Intangible"] },
  /** https://schema.org/ItemAvailability */
  ItemAvailability: { extends: ["Enumeration"] },
  /** https://schema.org/ItemList */
  ItemList: { extends: ["Intangible"] },
  /** https://schema.org/ItemListOrderType */
  ItemListOrderType: { extends: ["Enumeration"] },
  /** https://schema.org/ItemPage */
  ItemPage: { extends: ["WebPage"] },
  /** https://schema.org/JewelryStore */
  JewelryStore: { extends: ["Store"] },
  /** https://schema.org/JobPosting */
  JobPosting: { extends: ["Intangible"] },
  /** https://schema.org/JoinAction */
  JoinAction: { extends: ["InteractAction"] },
  /** https://schema.org/Joint */
  Joint: { extends: ["AnatomicalStructure"] },
  /** https://schema.org/LakeBodyOfWater */
  LakeBodyOfWater: { extends: ["BodyOfWater"] },
  /** https://schema.org/Landform */
  Landform: { extends: ["Place"] },
  /** https://schema.org/LandmarksOrHistoricalBuildings */
  LandmarksOrHistoricalBuildings: { extends: ["Place"] },
  /** https://schema.org/Language */
  Language: { extends: ["Intangible"] },
  /** https://schema.org/LearningResource */
  LearningResource: { extends: ["CreativeWork"] },
  /** https://schema.org/LeaveAction */
  LeaveAction: { extends: ["InteractAction"] },
  /** https://schema.org/LegalForceStatus */
  LegalForceStatus: { extends: ["StatusEnumeration"] },
  /** https://schema.org/LegalService */
  LegalService: { extends: ["LocalBusiness"] },
  /** https://schema.org/LegalValueLevel */
  LegalValueLevel: { extends: ["Enumeration"] },
  /** https://schema.org/Legislation */
  Legislation: { extends: ["CreativeWork"] },
  /** https://schema.org/LegislationObject */
  LegislationObject: { extends: ["Legislation", "MediaObject"] },
  /** https://schema.org/LegislativeBuilding */
  LegislativeBuilding: { extends: ["GovernmentBuilding"] },
  /** https://schema.org/LendAction */
  LendAction: { extends: ["TransferAction"] },
  /** https://schema.org/Library */
  Library: { extends: ["LocalBusiness"] },
  /** https://schema.org/LibrarySystem */
  LibrarySystem: { extends: ["Organization"] },
  /** https://schema.org/LifestyleModification */
  LifestyleModification: { extends: ["MedicalEntity"] },
  /** https://schema.org/Ligament */
  Ligament: { extends: ["AnatomicalStructure"] },
  /** https://schema.org/LikeAction */
  LikeAction: { extends: ["ReactAction"] },
  /** https://schema.org/LinkRole */
  LinkRole: { extends: ["Role"] },
  /** https://schema.org/LiquorStore */
  LiquorStore: { extends: ["Store"] },
  /** https://schema.org/ListItem */
  ListItem: { extends: ["Intangible"] },
  /** https://schema.org/ListenAction */
  ListenAction: { extends: ["ConsumeAction"] },
  /** https://schema.org/LiteraryEvent */
  LiteraryEvent: { extends: ["Event"] },
  /** https://schema.org/LiveBlogPosting */
  LiveBlogPosting: { extends: ["BlogPosting"] },
  /** https://schema.org/LoanOrCredit */
  LoanOrCredit: { extends: ["FinancialProduct"] },
  /** https://schema.org/LocalBusiness */
  LocalBusiness: { extends: ["Organization", "Place"] },
  /** https://schema.org/LocationFeatureSpecification */
  LocationFeatureSpecification: { extends: ["PropertyValue"] },
  /** https://schema.org/Locksmith */
  Locksmith: { extends: ["HomeAndConstructionBusiness"] },
  /** https://schema.org/LodgingBusiness */
  LodgingBusiness: { extends: ["LocalBusiness"] },
  /** https://schema.org/LodgingReservation */
  LodgingReservation: { extends: ["Reservation"] },
  /** https://schema.org/LoginAction */
  LoginAction: { extends: ["ControlAction"] },
  /** https://schema.org/LoseAction */
  LoseAction: { extends: ["AchieveAction"] },
  /** https://schema.org/LymphaticVessel */
  LymphaticVessel: { extends: ["Vessel"] },
  /** https://schema.org/Manuscript */
  Manuscript: { extends: ["CreativeWork"] },
  /** https://schema.org/Map */
  Map: { extends: ["CreativeWork"] },
  /** https://schema.org/MapCategoryType */
  MapCategoryType: { extends: ["Enumeration"] },
  /** https://schema.org/MarryAction */
  MarryAction: { extends: ["InteractAction"] },
  /** https://schema.org/Mass */
  Mass: { extends: ["Quantity"] },
  /** https://schema.org/MathSolver */
  MathSolver: { extends: ["CreativeWork"] },
  /** https://schema.org/MaximumDoseSchedule */
  MaximumDoseSchedule: { extends: ["DoseSchedule"] },
  /** https://schema.org/MeasurementMethodEnum */
  MeasurementMethodEnum: { extends: ["Enumeration"] },
  /** https://schema.org/MeasurementTypeEnumeration */
  MeasurementTypeEnumeration: { extends: ["Enumeration"] },
  /** https://schema.org/MediaEnumeration */
  MediaEnumeration: { extends: ["Enumeration"] },
  /** https://schema.org/MediaGallery */
  MediaGallery: { extends: ["CollectionPage"] },
  /** https://schema.org/MediaManipulationRatingEnumeration */
  MediaManipulationRatingEnumeration: { extends: ["Enumeration"] },
  /** https://schema.org/MediaObject */
  MediaObject: { extends: ["CreativeWork"] },
  /** https://schema.org/MediaReview */
  MediaReview: { extends: ["Review"] },
  /** https://schema.org/MediaReviewItem */
  MediaReviewItem: { extends: ["CreativeWork"] },
  /** https://schema.org/MediaSubscription */
  MediaSubscription: { extends: ["Intangible"] },
  /** https://schema.org/MedicalAudience */
  MedicalAudience: { extends: ["Audience", "PeopleAudience"] },
  /** https://schema.org/MedicalAudienceType */
  MedicalAudienceType: { extends: ["MedicalEnumeration"] },
  /** https://schema.org/MedicalBusiness */
  MedicalBusiness: { extends: ["LocalBusiness"] },
  /** https://schema.org/MedicalCause */
  MedicalCause: { extends: ["MedicalEntity"] },
  /** https://schema.org/MedicalClinic */
  MedicalClinic: { extends: ["MedicalBusiness", "MedicalOrganization"] },
  /** https://schema.org/MedicalCode */
  MedicalCode: { extends: ["CategoryCode", "MedicalIntangible"] },
  /** https://schema.org/MedicalCondition */
  MedicalCondition: { extends: ["MedicalEntity"] },
  /** https://schema.org/MedicalConditionStage */
  MedicalConditionStage: { extends: ["MedicalIntangible"] },
  /** https://schema.org/MedicalContraindication */
  MedicalContraindication: { extends: ["MedicalEntity"] },
  /** https://schema.org/MedicalDevice */
  MedicalDevice: { extends: ["MedicalEntity"] },
  /** https://schema.org/MedicalDevicePurpose */
  MedicalDevicePurpose: { extends: ["MedicalEnumeration"] },
  /** https://schema.org/MedicalEntity */
  MedicalEntity: { extends: ["Thing"] },
  /** https://schema.org/MedicalEnumeration */
  MedicalEnumeration: { extends: ["Enumeration"] },
  /** https://schema.org/MedicalEvidenceLevel */
  MedicalEvidenceLevel: { extends: ["MedicalEnumeration"] },
  /** https://schema.org/MedicalGuideline */
  MedicalGuideline: { extends: ["MedicalEntity"] },
  /** https://schema.org/MedicalGuidelineContraindication */
  MedicalGuidelineContraindication: { extends: ["MedicalGuideline"] },
  /** https://schema.org/MedicalGuidelineRecommendation */
  MedicalGuidelineRecommendation: { extends: ["MedicalGuideline"] },
  /** https://schema.org/MedicalImagingTechnique */
  MedicalImagingTechnique: { extends: ["MedicalEnumeration"] },
  /** https://schema.org/MedicalIndication */
  MedicalIndication: { extends: ["MedicalEntity"] },
  /** https://schema.org/MedicalIntangible */
  MedicalIntangible: { extends: ["MedicalEntity"] },
  /** https://schema.org/MedicalObservationalStudy */
  MedicalObservationalStudy: { extends: ["MedicalStudy"] },
  /** https://schema.org/MedicalObservationalStudyDesign */
  MedicalObservationalStudyDesign: { extends: ["MedicalEnumeration"] },
  /** https://schema.org/MedicalOrganization */
  MedicalOrganization: { extends: ["Organization"] },
  /** https://schema.org/MedicalProcedure */
  MedicalProcedure: { extends: ["MedicalEntity"] },
  /** https://schema.org/MedicalProcedureType */
  MedicalProcedureType: { extends: ["MedicalEnumeration"] },
  /** https://schema.org/MedicalRiskCalculator */
  MedicalRiskCalculator: { extends: ["MedicalRiskEstimator"] },
  /** https://schema.org/MedicalRiskEstimator */
  MedicalRiskEstimator: { extends: ["MedicalEntity"] },
  /** https://schema.org/MedicalRiskFactor */
  MedicalRiskFactor: { extends: ["MedicalEntity"] },
  /** https://schema.org/MedicalRiskScore */
  MedicalRiskScore: { extends: ["MedicalRiskEstimator"] },
  /** https://schema.org/MedicalScholarlyArticle */
  MedicalScholarlyArticle: { extends: ["ScholarlyArticle"] },
  /** https://schema.org/MedicalSign */
  MedicalSign: { extends: ["MedicalSignOrSymptom"] },
  /** https://schema.org/MedicalSignOrSymptom */
  MedicalSignOrSymptom: { extends: ["MedicalCondition"] },
  /** https://schema.org/MedicalSpecialty */
  MedicalSpecialty: { extends: ["MedicalEnumeration", "Specialty"] },
  /** https://schema.org/MedicalStudy */
  MedicalStudy: { extends: ["MedicalEntity"] },
  /** https://schema.org/MedicalStudyStatus */
  MedicalStudyStatus: { extends: ["MedicalEnumeration"] },
  /** https://schema.org/MedicalSymptom */
  MedicalSymptom: { extends: ["MedicalSignOrSymptom"] },
  /** https://schema.org/MedicalTest */
  MedicalTest: { extends: ["MedicalEntity"] },
  /** https://schema.org/MedicalTestPanel */
  MedicalTestPanel: { extends: ["MedicalTest"] },
  /** https://schema.org/MedicalTherapy */
  MedicalTherapy: { extends: ["TherapeuticProcedure"] },
  /** https://schema.org/MedicalTrial */
  MedicalTrial: { extends: ["MedicalStudy"] },
  /** https://schema.org/MedicalTrialDesign */
  MedicalTrialDesign: { extends: ["MedicalEnumeration"] },
  /** https://schema.org/MedicalWebPage */
  MedicalWebPage: { extends: ["WebPage"] },
  /** https://schema.org/MedicineSystem */
  MedicineSystem: { extends: ["MedicalEnumeration"] },
  /** https://schema.org/MeetingRoom */
  MeetingRoom: { extends: ["Room"] },
  /** https://schema.org/MemberProgram */
  MemberProgram: { extends: ["Intangible"] },
  /** https://schema.org/MemberProgramTier */
  MemberProgramTier: { extends: ["Intangible"] },
  /** https://schema.org/MensClothingStore */
  MensClothingStore: { extends: ["Store"] },
  /** https://schema.org/Menu */
  Menu: { extends: ["CreativeWork"] },
  /** https://schema.org/MenuItem */
  MenuItem: { extends: ["Intangible"] },
  /** https://schema.org/MenuSection */
  MenuSection: { extends: ["CreativeWork"] },
  /** https://schema.org/MerchantReturnEnumeration */
  MerchantReturnEnumeration: { extends: ["Enumeration"] },
  /** https://schema.org/MerchantReturnPolicy */
  MerchantReturnPolicy: { extends: ["Intangible"] },
  /** https://schema.org/MerchantReturnPolicySeasonalOverride */
  MerchantReturnPolicySeasonalOverride: { extends: ["Intangible"] },
  /** https://schema.org/Message */
  Message: { extends: ["CreativeWork"] },
  /** https://schema.org/MiddleSchool */
  MiddleSchool: { extends: ["EducationalOrganization"] },
  /** https://schema.org/Midwifery */
  Midwifery: { extends: ["MedicalBusiness"], type: "MedicalSpecialty" },
  /** https://schema.org/MobileApplication */
  MobileApplication: { extends: ["SoftwareApplication"] },
  /** https://schema.org/MobilePhoneStore */
  MobilePhoneStore: { extends: ["Store"] },
  /** https://schema.org/MolecularEntity */
  MolecularEntity: { extends: ["BioChemEntity"] },
  /** https://schema.org/MonetaryAmount */
  MonetaryAmount: { extends: ["StructuredValue"] },
  /** https://schema.org/MonetaryAmountDistribution */
  MonetaryAmountDistribution: { extends: ["QuantitativeValueDistribution"] },
  /** https://schema.org/MonetaryGrant */
  MonetaryGrant: { extends: ["Grant"] },
  /** https://schema.org/MoneyTransfer */
  MoneyTransfer: { extends: ["TransferAction"] },
  /** https://schema.org/MortgageLoan */
  MortgageLoan: { extends: ["LoanOrCredit"] },
  /** https://schema.org/Mosque */
  Mosque: { extends: ["PlaceOfWorship"] },
  /** https://schema.org/Motel */
  Motel: { extends: ["LodgingBusiness"] },
  /** https://schema.org/Motorcycle */
  Motorcycle: { extends: ["Vehicle"] },
  /** https://schema.org/MotorcycleDealer */
  MotorcycleDealer: { extends: ["AutomotiveBusiness"] },
  /** https://schema.org/MotorcycleRepair */
  MotorcycleRepair: { extends: ["AutomotiveBusiness"] },
  /** https://schema.org/MotorizedBicycle */
  MotorizedBicycle: { extends: ["Vehicle"] },
  /** https://schema.org/Mountain */
  Mountain: { extends: ["Landform"] },
  /** https://schema.org/MoveAction */
  MoveAction: { extends: ["Action"] },
  /** https://schema.org/Movie */
  Movie: { extends: ["CreativeWork"] },
  /** https://schema.org/MovieClip */
  MovieClip: { extends: ["Clip"] },
  /** https://schema.org/MovieRentalStore */
  MovieRentalStore: { extends: ["Store"] },
  /** https://schema.org/MovieSeries */
  MovieSeries: { extends: ["CreativeWorkSeries"] },
  /** https://schema.org/MovieTheater */
  MovieTheater: { extends: ["CivicStructure", "EntertainmentBusiness"] },
  /** https://schema.org/MovingCompany */
  MovingCompany: { extends: ["HomeAndConstructionBusiness"] },
  /** https://schema.org/Muscle */
  Muscle: { extends: ["AnatomicalStructure"] },
  /** https://schema.org/Museum */
  Museum: { extends: ["CivicStructure"] },
  /** https://schema.org/MusicAlbum */
  MusicAlbum: { extends: ["MusicPlaylist"] },
  /** https://schema.org/MusicAlbumProductionType */
  MusicAlbumProductionType: { extends: ["Enumeration"] },
  /** https://schema.org/MusicAlbumReleaseType */
  MusicAlbumReleaseType: { extends: ["Enumeration"] },
  /** https://schema.org/MusicComposition */
  MusicComposition: { extends: ["CreativeWork"] },
  /** https://schema.org/MusicEvent */
  MusicEvent: { extends: ["Event"] },
  /** https://schema.org/MusicGroup */
  MusicGroup: { extends: ["PerformingGroup"] },
  /** https://schema.org/MusicPlaylist */
  MusicPlaylist: { extends: ["CreativeWork"] },
  /** https://schema.org/MusicRecording */
  MusicRecording: { extends: ["CreativeWork"] },
  /** https://schema.org/MusicRelease */
  MusicRelease: { extends: ["MusicPlaylist"] },
  /** https://schema.org/MusicReleaseFormatType */
  MusicReleaseFormatType: { extends: ["Enumeration"] },
  /** https://schema.org/MusicStore */
  MusicStore: { extends: ["Store"] },
  /** https://schema.org/MusicVenue */
  MusicVenue: { extends: ["CivicStructure"] },
  /** https://schema.org/MusicVideoObject */
  MusicVideoObject: { extends: ["MediaObject"] },
  /** https://schema.org/NGO */
  NGO: { extends: ["Organization"] },
  /** https://schema.org/NLNonprofitType */
  NLNonprofitType: { extends: ["NonprofitType"] },
  /** https://schema.org/NailSalon */
  NailSalon: { extends: ["HealthAndBeautyBusiness"] },
  /** https://schema.org/Nerve */
  Nerve: { extends: ["AnatomicalStructure"] },
  /** https://schema.org/NewsArticle */
  NewsArticle: { extends: ["Article"] },
  /** https://schema.org/NewsMediaOrganization */
  NewsMediaOrganization: { extends: ["Organization"] },
  /** https://schema.org/Newspaper */
  Newspaper: { extends: ["Periodical"] },
  /** https://schema.org/NightClub */
  NightClub: { extends: ["EntertainmentBusiness"] },
  /** https://schema.org/NonprofitType */
  NonprofitType: { extends: ["Enumeration"] },
  /** https://schema.org/Notary */
  Notary: { extends: ["LegalService"] },
  /** https://schema.org/NoteDigitalDocument */
  NoteDigitalDocument: { extends: ["DigitalDocument"] },
  /** https://schema.org/Number */
  Number: {},
  /** https://schema.org/Nursing */
  Nursing: { extends: ["MedicalBusiness"], type: "MedicalSpecialty" },
  /** https://schema.org/NutritionInformation */
  NutritionInformation: { extends: ["StructuredValue"] },
  /** https://schema.org/Observation */
  Observation: { extends: ["Intangible", "QuantitativeValue"] },
  /** https://schema.org/Obstetric */
  Obstetric: { extends: ["MedicalBusiness"], type: "MedicalSpecialty" },
  /** https://schema.org/Occupation */
  Occupation: { extends: ["Intangible"] },
  /** https://schema.org/OccupationalExperienceRequirements */
  OccupationalExperienceRequirements: { extends: ["Intangible"] },
  /** https://schema.org/OccupationalTherapy */
  OccupationalTherapy: { extends: ["MedicalTherapy"] },
  /** https://schema.org/OceanBodyOfWater */
  OceanBodyOfWater: { extends: ["BodyOfWater"] },
  /** https://schema.org/Offer */
  Offer: { extends: ["Intangible"] },
  /** https://schema.org/OfferCatalog */
  OfferCatalog: { extends: ["ItemList"] },
  /** https://schema.org/OfferForLease */
  OfferForLease: { extends: ["Offer"] },
  /** https://schema.org/OfferForPurchase */
  OfferForPurchase: { extends: ["Offer"] },
  /** https://schema.org/OfferItemCondition */
  OfferItemCondition: { extends: ["Enumeration"] },
  /** https://schema.org/OfferShippingDetails */
  OfferShippingDetails: { extends: ["StructuredValue"] },
  /** https://schema.org/OfficeEquipmentStore */
  OfficeEquipmentStore: { extends: ["Store"] },
  /** https://schema.org/OnDemandEvent */
  OnDemandEvent: { extends: ["PublicationEvent"] },
  /** https://schema.org/Oncologic */
  Oncologic: { extends: ["MedicalBusiness"], type: "MedicalSpecialty" },
  /** https://schema.org/OnlineBusiness */
  OnlineBusiness: { extends: ["Organization"] },
  /** https://schema.org/OnlineMarketplace */
  OnlineMarketplace: { extends: ["OnlineStore"] },
  /** https://schema.org/OnlineStore */
  OnlineStore: { extends: ["OnlineBusiness"] },
  /** https://schema.org/OpeningHoursSpecification */
  OpeningHoursSpecification: { extends: ["StructuredValue"] },
  /** https://schema.org/OperatingSystem */
  OperatingSystem: { extends: ["SoftwareApplication"] },
  /** https://schema.org/OpinionNewsArticle */
  OpinionNewsArticle: { extends: ["NewsArticle"] },
  /** https://schema.org/Optician */
  Optician: { extends: ["MedicalBusiness"] },
  /** https://schema.org/Optometric */
  Optometric: { extends: ["MedicalBusiness"], type: "MedicalSpecialty" },
  /** https://schema.org/Order */
  Order: { extends: ["Intangible"] },
  /** https://schema.org/OrderAction */
  OrderAction: { extends: ["TradeAction"] },
  /** https://schema.org/OrderItem */
  OrderItem: { extends: ["StructuredValue"] },
  /** https://schema.org/OrderStatus */
  OrderStatus: { extends: ["StatusEnumeration"] },
  /** https://schema.org/Organization */
  Organization: { extends: ["Thing"] },
  /** https://schema.org/OrganizationRole */
  OrganizationRole: { extends: ["Role"] },
  /** https://schema.org/OrganizeAction */
  OrganizeAction: { extends: ["Action"] },
  /** https://schema.org/Otolaryngologic */
  Otolaryngologic: { extends: ["MedicalBusiness"], type: "MedicalSpecialty" },
  /** https://schema.org/OutletStore */
  OutletStore: { extends: ["Store"] },
  /** https://schema.org/OwnershipInfo */
  OwnershipInfo: { extends: ["StructuredValue"] },
  /** https://schema.org/PaintAction */
  PaintAction: { extends: ["CreateAction"] },
  /** https://schema.org/Painting */
  Painting: { extends: ["CreativeWork"] },
  /** https://schema.org/PalliativeProcedure */
  PalliativeProcedure: { extends: ["MedicalProcedure", "MedicalTherapy"] },
  /** https://schema.org/ParcelDelivery */
  ParcelDelivery: { extends: ["Intangible"] },
  /** https://schema.org/ParentAudience */
  ParentAudience: { extends: ["PeopleAudience"] },
  /** https://schema.org/Park */
  Park: { extends: ["CivicStructure"] },
  /** https://schema.org/ParkingFacility */
  ParkingFacility: { extends: ["CivicStructure"] },
  /** https://schema.org/PathologyTest */
  PathologyTest: { extends: ["MedicalTest"] },
  /** https://schema.org/Patient */
  Patient: { extends: ["MedicalAudience", "Person"] },
  /** https://schema.org/PawnShop */
  PawnShop: { extends: ["Store"] },
  /** https://schema.org/PayAction */
  PayAction: { extends: ["TradeAction"] },
  /** https://schema.org/PaymentCard */
  PaymentCard: { extends: ["FinancialProduct", "PaymentMethod"] },
  /** https://schema.org/PaymentChargeSpecification */
  PaymentChargeSpecification: { extends: ["PriceSpecification"] },
  /** https://schema.org/PaymentMethod */
  PaymentMethod: { extends: ["Intangible"] },
  /** https://schema.org/PaymentMethodType */
  PaymentMethodType: { extends: ["Enumeration"] },
  /** https://schema.org/PaymentService */
  PaymentService: { extends: ["FinancialProduct", "PaymentMethod"] },
  /** https://schema.org/PaymentStatusType */
  PaymentStatusType: { extends: ["StatusEnumeration"] },
  /** https://schema.org/Pediatric */
  Pediatric: { extends: ["MedicalBusiness"], type: "MedicalSpecialty" },
  /** https://schema.org/PeopleAudience */
  PeopleAudience: { extends: ["Audience"] },
  /** https://schema.org/PerformAction */
  PerformAction: { extends: ["PlayAction"] },
  /** https://schema.org/PerformanceRole */
  PerformanceRole: { extends: ["Role"] },
  /** https://schema.org/PerformingArtsEvent */
  PerformingArtsEvent: { extends: ["Event"] },
  /** https://schema.org/PerformingArtsTheater */
  PerformingArtsTheater: { extends: ["CivicStructure"] },
  /** https://schema.org/PerformingGroup */
  PerformingGroup: { extends: ["Organization"] },
  /** https://schema.org/Periodical */
  Periodical: { extends: ["CreativeWorkSeries"] },
  /** https://schema.org/Permit */
  Permit: { extends: ["Intangible"] },
  /** https://schema.org/Person */
  Person: { extends: ["Thing"] },
  /** https://schema.org/PetStore */
  PetStore: { extends: ["Store"] },
  /** https://schema.org/Pharmacy */
  Pharmacy: { extends: ["MedicalBusiness", "MedicalOrganization"] },
  /** https://schema.org/Photograph */
  Photograph: { extends: ["CreativeWork"] },
  /** https://schema.org/PhotographAction */
  PhotographAction: { extends: ["CreateAction"] },
  /** https://schema.org/PhysicalActivity */
  PhysicalActivity: { extends: ["LifestyleModification"] },
  /** https://schema.org/PhysicalActivityCategory */
  PhysicalActivityCategory: { extends: ["Enumeration"] },
  /** https://schema.org/PhysicalExam */
  PhysicalExam: { extends: ["MedicalEnumeration", "MedicalProcedure"] },
  /** https://schema.org/PhysicalTherapy */
  PhysicalTherapy: { extends: ["MedicalTherapy"] },
  /** https://schema.org/Physician */
  Physician: { extends: ["MedicalBusiness", "MedicalOrganization"] },
  /** https://schema.org/PhysiciansOffice */
  PhysiciansOffice: { extends: ["Physician"] },
  /** https://schema.org/Physiotherapy */
  Physiotherapy: { extends: ["MedicalBusiness"], type: "MedicalSpecialty" },
  /** https://schema.org/Place */
  Place: { extends: ["Thing"] },
  /** https://schema.org/PlaceOfWorship */
  PlaceOfWorship: { extends: ["CivicStructure"] },
  /** https://schema.org/PlanAction */
  PlanAction: { extends: ["OrganizeAction"] },
  /** https://schema.org/PlasticSurgery */
  PlasticSurgery: { extends: ["MedicalBusiness"], type: "MedicalSpecialty" },
  /** https://schema.org/Play */
  Play: { extends: ["CreativeWork"] },
  /** https://schema.org/PlayAction */
  PlayAction: { extends: ["Action"] },
  /** https://schema.org/PlayGameAction */
  PlayGameAction: { extends: ["ConsumeAction"] },
  /** https://schema.org/Playground */
  Playground: { extends: ["CivicStructure"] },
  /** https://schema.org/Plumber */
  Plumber: { extends: ["HomeAndConstructionBusiness"] },
  /** https://schema.org/PodcastEpisode */
  PodcastEpisode: { extends: ["Episode"] },
  /** https://schema.org/PodcastSeason */
  PodcastSeason: { extends: ["CreativeWorkSeason"] },
  /** https://schema.org/PodcastSeries */
  PodcastSeries: { extends: ["CreativeWorkSeries"] },
  /** https://schema.org/Podiatric */
  Podiatric: { extends: ["MedicalBusiness"], type: "MedicalSpecialty" },
  /** https://schema.org/PoliceStation */
  PoliceStation: { extends: ["CivicStructure", "EmergencyService"] },
  /** https://schema.org/PoliticalParty */
  PoliticalParty: { extends: ["Organization"] },
  /** https://schema.org/Pond */
  Pond: { extends: ["BodyOfWater"] },
  /** https://schema.org/PostOffice */
  PostOffice: { extends: ["GovernmentOffice"] },
  /** https://schema.org/PostalAddress */
  PostalAddress: { extends: ["ContactPoint"] },
  /** https://schema.org/PostalCodeRangeSpecification */
  PostalCodeRangeSpecification: { extends: ["StructuredValue"] },
  /** https://schema.org/Poster */
  Poster: { extends: ["CreativeWork"] },
  /** https://schema.org/PreOrderAction */
  PreOrderAction: { extends: ["TradeAction"] },
  /** https://schema.org/PrependAction */
  PrependAction: { extends: ["InsertAction"] },
  /** https://schema.org/Preschool */
  Preschool: { extends: ["EducationalOrganization"] },
  /** https://schema.org/PresentationDigitalDocument */
  PresentationDigitalDocument: { extends: ["DigitalDocument"] },
  /** https://schema.org/PreventionIndication */
  PreventionIndication: { extends: ["MedicalIndication"] },
  /** https://schema.org/PriceComponentTypeEnumeration */
  PriceComponentTypeEnumeration: { extends: ["Enumeration"] },
  /** https://schema.org/PriceSpecification */
  PriceSpecification: { extends: ["StructuredValue"] },
  /** https://schema.org/PriceTypeEnumeration */
  PriceTypeEnumeration: { extends: ["Enumeration"] },
  /** https://schema.org/PrimaryCare */
  PrimaryCare: { extends: ["MedicalBusiness"], type: "MedicalSpecialty" },
  /** https://schema.org/Product */
  Product: { extends: ["Thing"] },
  /** https://schema.org/ProductCollection */
  ProductCollection: { extends: ["Collection", "Product"] },
  /** https://schema.org/ProductGroup */
  ProductGroup: { extends: ["Product"] },
  /** https://schema.org/ProductModel */
  ProductModel: { extends: ["Product"] },
  /** https://schema.org/ProfessionalService */
  ProfessionalService: { extends: ["LocalBusiness"] },
  /** https://schema.org/ProfilePage */
  ProfilePage: { extends: ["WebPage"] },
  /** https://schema.org/ProgramMembership */
  ProgramMembership: { extends: ["Intangible"] },
  /** https://schema.org/Project */
  Project: { extends: ["Organization"] },
  /** https://schema.org/PronounceableText */
  PronounceableText: { extends: ["Text"] },
  /** https://schema.org/Property */
  Property: { extends: ["Intangible"] },
  /** https://schema.org/PropertyValue */
  PropertyValue: { extends: ["StructuredValue"] },
  /** https://schema.org/PropertyValueSpecification */
  PropertyValueSpecification: { extends: ["Intangible"] },
  /** https://schema.org/Protein */
  Protein: { extends: ["BioChemEntity"] },
  /** https://schema.org/Psychiatric */
  Psychiatric: { extends: ["MedicalBusiness"], type: "MedicalSpecialty" },
  /** https://schema.org/PsychologicalTreatment */
  PsychologicalTreatment: { extends: ["TherapeuticProcedure"] },
  /** https://schema.org/PublicHealth */
  PublicHealth: { extends: ["MedicalBusiness"], type: "MedicalSpecialty" },
  /** https://schema.org/PublicSwimmingPool */
  PublicSwimmingPool: { extends: ["SportsActivityLocation"] },
  /** https://schema.org/PublicToilet */
  PublicToilet: { extends: ["CivicStructure"] },
  /** https://schema.org/PublicationEvent */
  PublicationEvent: { extends: ["Event"] },
  /** https://schema.org/PublicationIssue */
  PublicationIssue: { extends: ["CreativeWork"] },
  /** https://schema.org/PublicationVolume */
  PublicationVolume: { extends: ["CreativeWork"] },
  /** https://schema.org/PurchaseType */
  PurchaseType: { extends: ["Enumeration"] },
  /** https://schema.org/QAPage */
  QAPage: { extends: ["WebPage"] },
  /** https://schema.org/QualitativeValue */
  QualitativeValue: { extends: ["Enumeration"] },
  /** https://schema.org/QuantitativeValue */
  QuantitativeValue: { extends: ["StructuredValue"] },
  /** https://schema.org/QuantitativeValueDistribution */
  QuantitativeValueDistribution: { extends: ["StructuredValue"] },
  /** https://schema.org/Quantity */
  Quantity: {},
  /** https://schema.org/Question */
  Question: { extends: ["Comment"] },
  /** https://schema.org/Quiz */
  Quiz: { extends: ["LearningResource"] },
  /** https://schema.org/Quotation */
  Quotation: { extends: ["CreativeWork"] },
  /** https://schema.org/QuoteAction */
  QuoteAction: { extends: ["TradeAction"] },
  /** https://schema.org/RVPark */
  RVPark: { extends: ["CivicStructure"] },
  /** https://schema.org/RadiationTherapy */
  RadiationTherapy: { extends: ["MedicalTherapy"] },
  /** https://schema.org/RadioBroadcastService */
  RadioBroadcastService: { extends: ["BroadcastService"] },
  /** https://schema.org/RadioChannel */
  RadioChannel: { extends: ["BroadcastChannel"] },
  /** https://schema.org/RadioClip */
  RadioClip: { extends: ["Clip"] },
  /** https://schema.org/RadioEpisode */
  RadioEpisode: { extends: ["Episode"] },
  /** https://schema.org/RadioSeason */
  RadioSeason: { extends: ["CreativeWorkSeason"] },
  /** https://schema.org/RadioSeries */
  RadioSeries: { extends: ["CreativeWorkSeries"] },
  /** https://schema.org/RadioStation */
  RadioStation: { extends: ["LocalBusiness"] },
  /** https://schema.org/Rating */
  Rating: { extends: ["Intangible"] },
  /** https://schema.org/ReactAction */
  ReactAction: { extends: ["AssessAction"] },
  /** https://schema.org/ReadAction */
  ReadAction: { extends: ["ConsumeAction"] },
  /** https://schema.org/RealEstateAgent */
  RealEstateAgent: { extends: ["LocalBusiness"] },
  /** https://schema.org/RealEstateListing */
  RealEstateListing: { extends: ["WebPage"] },
  /** https://schema.org/ReceiveAction */
  ReceiveAction: { extends: ["TransferAction"] },
  /** https://schema.org/Recipe */
  Recipe: { extends: ["HowTo"] },
  /** https://schema.org/Recommendation */
  Recommendation: { extends: ["Review"] },
  /** https://schema.org/RecommendedDoseSchedule */
  RecommendedDoseSchedule: { extends: ["DoseSchedule"] },
  /** https://schema.org/RecyclingCenter */
  RecyclingCenter: { extends: ["LocalBusiness"] },
  /** https://schema.org/RefundTypeEnumeration */
  RefundTypeEnumeration: { extends: ["Enumeration"] },
  /** https://schema.org/RegisterAction */
  RegisterAction: { extends: ["InteractAction"] },
  /** https://schema.org/RejectAction */
  RejectAction: { extends: ["AllocateAction"] },
  /** https://schema.org/RentAction */
  RentAction: { extends: ["TradeAction"] },
  /** https://schema.org/RentalCarReservation */
  RentalCarReservation: { extends: ["Reservation"] },
  /** https://schema.org/RepaymentSpecification */
  RepaymentSpecification: { extends: ["StructuredValue"] },
  /** https://schema.org/ReplaceAction */
  ReplaceAction: { extends: ["UpdateAction"] },
  /** https://schema.org/ReplyAction */
  ReplyAction: { extends: ["CommunicateAction"] },
  /** https://schema.org/Report */
  Report: { extends: ["Article"] },
  /** https://schema.org/ReportageNewsArticle */
  ReportageNewsArticle: { extends: ["NewsArticle"] },
  /** https://schema.org/ReportedDoseSchedule */
  ReportedDoseSchedule: { extends: ["DoseSchedule"] },
  /** https://schema.org/ResearchOrganization */
  ResearchOrganization: { extends: ["Organization"] },
  /** https://schema.org/ResearchProject */
  ResearchProject: { extends: ["Project"] },
  /** https://schema.org/Researcher */
  Researcher: { extends: ["Audience"] },
  /** https://schema.org/Reservation */
  Reservation: { extends: ["Intangible"] },
  /** https://schema.org/ReservationPackage */
  ReservationPackage: { extends: ["Reservation"] },
  /** https://schema.org/ReservationStatusType */
  ReservationStatusType: { extends: ["StatusEnumeration"] },
  /** https://schema.org/ReserveAction */
  ReserveAction: { extends: ["PlanAction"] },
  /** https://schema.org/Reservoir */
  Reservoir: { extends: ["BodyOfWater"] },
  /** https://schema.org/ResetPasswordAction */
  ResetPasswordAction: { extends: ["ControlAction"] },
  /** https://schema.org/Residence */
  Residence: { extends: ["Place"] },
  /** https://schema.org/Resort */
  Resort: { extends: ["LodgingBusiness"] },
  /** https://schema.org/RespiratoryTherapy */
  RespiratoryTherapy: { extends: ["MedicalTherapy"], type: "MedicalSpecialty" },
  /** https://schema.org/Restaurant */
  Restaurant: { extends: ["FoodEstablishment"] },
  /** https://schema.org/RestrictedDiet */
  RestrictedDiet: { extends: ["Enumeration"] },
  /** https://schema.org/ResumeAction */
  ResumeAction: { extends: ["ControlAction"] },
  /** https://schema.org/ReturnAction */
  ReturnAction: { extends: ["TransferAction"] },
  /** https://schema.org/ReturnFeesEnumeration */
  ReturnFeesEnumeration: { extends: ["Enumeration"] },
  /** https://schema.org/ReturnLabelSourceEnumeration */
  ReturnLabelSourceEnumeration: { extends: ["Enumeration"] },
  /** https://schema.org/ReturnMethodEnumeration */
  ReturnMethodEnumeration: { extends: ["Enumeration"] },
  /** https://schema.org/Review */
  Review: { extends: ["CreativeWork"] },
  /** https://schema.org/ReviewAction */
  ReviewAction: { extends: ["AssessAction"] },
  /** https://schema.org/ReviewNewsArticle */
  ReviewNewsArticle: { extends: ["CriticReview", "NewsArticle"] },
  /** https://schema.org/RiverBodyOfWater */
  RiverBodyOfWater: { extends: ["BodyOfWater"] },
  /** https://schema.org/Role */
  Role: { extends: ["Intangible"], wrapsValues: true },
  /** https://schema.org/RoofingContractor */
  RoofingContractor: { extends: ["HomeAndConstructionBusiness"] },
  /** https://schema.org/Room */
  Room: { extends: ["Accommodation"] },
  /** https://schema.org/RsvpAction */
  RsvpAction: { extends: ["InformAction"] },
  /** https://schema.org/RsvpResponseType */
  RsvpResponseType: { extends: ["Enumeration"] },
  /** https://schema.org/RuntimePlatform */
  RuntimePlatform: { extends: ["SoftwareApplication"] },
  /** https://schema.org/SaleEvent */
  SaleEvent: { extends: ["Event"] },
  /** https://schema.org/SatiricalArticle */
  SatiricalArticle: { extends: ["Article"] },
  /** https://schema.org/Schedule */
  Schedule: { extends: ["Intangible"] },
  /** https://schema.org/ScheduleAction */
  ScheduleAction: { extends: ["PlanAction"] },
  /** https://schema.org/ScholarlyArticle */
  ScholarlyArticle: { extends: ["Article"] },
  /** https://schema.org/School */
  School: { extends: ["EducationalOrganization"] },
  /** https://schema.org/SchoolDistrict */
  SchoolDistrict: { extends: ["AdministrativeArea"] },
  /** https://schema.org/ScreeningEvent */
  ScreeningEvent: { extends: ["Event"] },
  /** https://schema.org/Sculpture */
  Sculpture: { extends: ["CreativeWork"] },
  /** https://schema.org/SeaBodyOfWater */
  SeaBodyOfWater: { extends: ["BodyOfWater"] },
  /** https://schema.org/SearchAction */
  SearchAction: { extends: ["Action"] },
  /** https://schema.org/SearchRescueOrganization */
  SearchRescueOrganization: { extends: ["Organization"] },
  /** https://schema.org/SearchResultsPage */
  SearchResultsPage: { extends: ["WebPage"] },
  /** https://schema.org/Season @deprecated Superseded by CreativeWorkSeason. */
  Season: { extends: ["CreativeWork"] },
  /** https://schema.org/Seat */
  Seat: { extends: ["Intangible"] },
  /** https://schema.org/SeekToAction */
  SeekToAction: { extends: ["Action"] },
  /** https://schema.org/SelfStorage */
  SelfStorage: { extends: ["LocalBusiness"] },
  /** https://schema.org/SellAction */
  SellAction: { extends: ["TradeAction"] },
  /** https://schema.org/SendAction */
  SendAction: { extends: ["TransferAction"] },
  /** https://schema.org/SequentialArt */
  SequentialArt: { extends: ["Book", "VisualArtwork"] },
  /** https://schema.org/Series */
  Series: { extends: ["Intangible"] },
  /** https://schema.org/Service */
  Service: { extends: ["Intangible"] },
  /** https://schema.org/ServiceChannel */
  ServiceChannel: { extends: ["Intangible"] },
  /** https://schema.org/ServicePeriod */
  ServicePeriod: { extends: ["StructuredValue"] },
  /** https://schema.org/ShareAction */
  ShareAction: { extends: ["CommunicateAction"] },
  /** https://schema.org/SheetMusic */
  SheetMusic: { extends: ["CreativeWork"] },
  /** https://schema.org/ShippingConditions */
  ShippingConditions: { extends: ["StructuredValue"] },
  /** https://schema.org/ShippingDeliveryTime */
  ShippingDeliveryTime: { extends: ["StructuredValue"] },
  /** https://schema.org/ShippingRateSettings */
  ShippingRateSettings: { extends: ["StructuredValue"] },
  /** https://schema.org/ShippingService */
  ShippingService: { extends: ["StructuredValue"] },
  /** https://schema.org/ShoeStore */
  ShoeStore: { extends: ["Store"] },
  /** https://schema.org/ShoppingCenter */
  ShoppingCenter: { extends: ["LocalBusiness"] },
  /** https://schema.org/ShortStory */
  ShortStory: { extends: ["CreativeWork"] },
  /** https://schema.org/SingleFamilyResidence */
  SingleFamilyResidence: { extends: ["House"] },
  /** https://schema.org/SiteNavigationElement */
  SiteNavigationElement: { extends: ["WebPageElement"] },
  /** https://schema.org/SizeGroupEnumeration */
  SizeGroupEnumeration: { extends: ["Enumeration"] },
  /** https://schema.org/SizeSpecification */
  SizeSpecification: { extends: ["QualitativeValue"] },
  /** https://schema.org/SizeSystemEnumeration */
  SizeSystemEnumeration: { extends: ["Enumeration"] },
  /** https://schema.org/SkiResort */
  SkiResort: { extends: ["Resort", "SportsActivityLocation"] },
  /** https://schema.org/SocialEvent */
  SocialEvent: { extends: ["Event"] },
  /** https://schema.org/SocialMediaPosting */
  SocialMediaPosting: { extends: ["Article"] },
  /** https://schema.org/SoftwareApplication */
  SoftwareApplication: { extends: ["CreativeWork"] },
  /** https://schema.org/SoftwareSourceCode */
  SoftwareSourceCode: { extends: ["CreativeWork"] },
  /** https://schema.org/SolveMathAction */
  SolveMathAction: { extends: ["Action"] },
  /** https://schema.org/SomeProducts */
  SomeProducts: { extends: ["Product"] },
  /** https://schema.org/SpeakableSpecification */
  SpeakableSpecification: { extends: ["Intangible"] },
  /** https://schema.org/SpecialAnnouncement */
  SpecialAnnouncement: { extends: ["CreativeWork"] },
  /** https://schema.org/Specialty */
  Specialty: { extends: ["Enumeration"] },
  /** https://schema.org/SportingGoodsStore */
  SportingGoodsStore: { extends: ["Store"] },
  /** https://schema.org/SportsActivityLocation */
  SportsActivityLocation: { extends: ["LocalBusiness"] },
  /** https://schema.org/SportsClub */
  SportsClub: { extends: ["SportsActivityLocation"] },
  /** https://schema.org/SportsEvent */
  SportsEvent: { extends: ["Event"] },
  /** https://schema.org/SportsOrganization */
  SportsOrganization: { extends: ["Organization"] },
  /** https://schema.org/SportsTeam */
  SportsTeam: { extends: ["SportsOrganization"] },
  /** https://schema.org/SpreadsheetDigitalDocument */
  SpreadsheetDigitalDocument: { extends: ["DigitalDocument"] },
  /** https://schema.org/StadiumOrArena */
  StadiumOrArena: { extends: ["CivicStructure", "SportsActivityLocation"] },
  /** https://schema.org/State */
  State: { extends: ["AdministrativeArea"] },
  /** https://schema.org/Statement */
  Statement: { extends: ["CreativeWork"] },
  /** https://schema.org/StatisticalPopulation */
  StatisticalPopulation: { extends: ["Intangible"] },
  /** https://schema.org/StatisticalVariable */
  StatisticalVariable: { extends: ["ConstraintNode"] },
  /** https://schema.org/StatusEnumeration */
  StatusEnumeration: { extends: ["Enumeration"] },
  /** https://schema.org/SteeringPositionValue */
  SteeringPositionValue: { extends: ["QualitativeValue"] },
  /** https://schema.org/Store */
  Store: { extends: ["LocalBusiness"] },
  /** https://schema.org/StructuredValue */
  StructuredValue: { extends: ["Intangible"] },
  /** https://schema.org/SubscribeAction */
  SubscribeAction: { extends: ["InteractAction"] },
  /** https://schema.org/Substance */
  Substance: { extends: ["MedicalEntity"] },
  /** https://schema.org/SubwayStation */
  SubwayStation: { extends: ["CivicStructure"] },
  /** https://schema.org/Suite */
  Suite: { extends: ["Accommodation"] },
  /** https://schema.org/SuperficialAnatomy */
  SuperficialAnatomy: { extends: ["MedicalEntity"] },
  /** https://schema.org/SurgicalProcedure */
  SurgicalProcedure: { extends: ["MedicalProcedure"] },
  /** https://schema.org/SuspendAction */
  SuspendAction: { extends: ["ControlAction"] },
  /** https://schema.org/Syllabus */
  Syllabus: { extends: ["LearningResource"] },
  /** https://schema.org/Synagogue */
  Synagogue: { extends: ["PlaceOfWorship"] },
  /** https://schema.org/TVClip */
  TVClip: { extends: ["Clip"] },
  /** https://schema.org/TVEpisode */
  TVEpisode: { extends: ["Episode"] },
  /** https://schema.org/TVSeason */
  TVSeason: { extends: ["CreativeWork", "CreativeWorkSeason"] },
  /** https://schema.org/TVSeries */
  TVSeries: { extends: ["CreativeWork", "CreativeWorkSeries"] },
  /** https://schema.org/Table */
  Table: { extends: ["WebPageElement"] },
  /** https://schema.org/TakeAction */
  TakeAction: { extends: ["TransferAction"] },
  /** https://schema.org/TattooParlor */
  TattooParlor: { extends: ["HealthAndBeautyBusiness"] },
  /** https://schema.org/Taxi @deprecated Superseded by TaxiService. */
  Taxi: { extends: ["Service"] },
  /** https://schema.org/TaxiReservation */
  TaxiReservation: { extends: ["Reservation"] },
  /** https://schema.org/TaxiService */
  TaxiService: { extends: ["Service"] },
  /** https://schema.org/TaxiStand */
  TaxiStand: { extends: ["CivicStructure"] },
  /** https://schema.org/Taxon */
  Taxon: { extends: ["Thing"] },
  /** https://schema.org/TechArticle */
  TechArticle: { extends: ["Article"] },
  /** https://schema.org/TelevisionChannel */
  TelevisionChannel: { extends: ["BroadcastChannel"] },
  /** https://schema.org/TelevisionStation */
  TelevisionStation: { extends: ["LocalBusiness"] },
  /** https://schema.org/TennisComplex */
  TennisComplex: { extends: ["SportsActivityLocation"] },
  /** https://schema.org/Text */
  Text: {},
  /** https://schema.org/TextDigitalDocument */
  TextDigitalDocument: { extends: ["DigitalDocument"] },
  /** https://schema.org/TextObject */
  TextObject: { extends: ["MediaObject"] },
  /** https://schema.org/TheaterEvent */
  TheaterEvent: { extends: ["Event"] },
  /** https://schema.org/TheaterGroup */
  TheaterGroup: { extends: ["PerformingGroup"] },
  /** https://schema.org/TherapeuticProcedure */
  TherapeuticProcedure: { extends: ["MedicalProcedure"] },
  /** https://schema.org/Thesis */
  Thesis: { extends: ["CreativeWork"] },
  /** https://schema.org/Thing */
  Thing: {},
  /** https://schema.org/Ticket */
  Ticket: { extends: ["Intangible"] },
  /** https://schema.org/TieAction */
  TieAction: { extends: ["AchieveAction"] },
  /** https://schema.org/TierBenefitEnumeration */
  TierBenefitEnumeration: { extends: ["Enumeration"] },
  /** https://schema.org/Time */
  Time: {},
  /** https://schema.org/TipAction */
  TipAction: { extends: ["TradeAction"] },
  /** https://schema.org/TireShop */
  TireShop: { extends: ["Store"] },
  /** https://schema.org/TouristAttraction */
  TouristAttraction: { extends: ["Place"] },
  /** https://schema.org/TouristDestination */
  TouristDestination: { extends: ["Place"] },
  /** https://schema.org/TouristInformationCenter */
  TouristInformationCenter: { extends: ["LocalBusiness"] },
  /** https://schema.org/TouristTrip */
  TouristTrip: { extends: ["Trip"] },
  /** https://schema.org/ToyStore */
  ToyStore: { extends: ["Store"] },
  /** https://schema.org/TrackAction */
  TrackAction: { extends: ["FindAction"] },
  /** https://schema.org/TradeAction */
  TradeAction: { extends: ["Action"] },
  /** https://schema.org/TrainReservation */
  TrainReservation: { extends: ["Reservation"] },
  /** https://schema.org/TrainStation */
  TrainStation: { extends: ["CivicStructure"] },
  /** https://schema.org/TrainTrip */
  TrainTrip: { extends: ["Trip"] },
  /** https://schema.org/TransferAction */
  TransferAction: { extends: ["Action"] },
  /** https://schema.org/TravelAction */
  TravelAction: { extends: ["MoveAction"] },
  /** https://schema.org/TravelAgency */
  TravelAgency: { extends: ["LocalBusiness"] },
  /** https://schema.org/TreatmentIndication */
  TreatmentIndication: { extends: ["MedicalIndication"] },
  /** https://schema.org/Trip */
  Trip: { extends: ["Intangible"] },
  /** https://schema.org/TypeAndQuantityNode */
  TypeAndQuantityNode: { extends: ["StructuredValue"] },
  /** https://schema.org/UKNonprofitType */
  UKNonprofitType: { extends: ["NonprofitType"] },
  /** https://schema.org/URL */
  URL: { extends: ["Text"] },
  /** https://schema.org/USNonprofitType */
  USNonprofitType: { extends: ["NonprofitType"] },
  /** https://schema.org/UnRegisterAction */
  UnRegisterAction: { extends: ["InteractAction"] },
  /** https://schema.org/UnitPriceSpecification */
  UnitPriceSpecification: { extends: ["PriceSpecification"] },
  /** https://schema.org/UpdateAction */
  UpdateAction: { extends: ["Action"] },
  /** https://schema.org/UseAction */
  UseAction: { extends: ["ConsumeAction"] },
  /** https://schema.org/UserBlocks @deprecated Superseded by InteractionCounter. */
  UserBlocks: { extends: ["UserInteraction"] },
  /** https://schema.org/UserCheckins @deprecated Superseded by InteractionCounter. */
  UserCheckins: { extends: ["UserInteraction"] },
  /** https://schema.org/UserComments @deprecated Superseded by InteractionCounter. */
  UserComments: { extends: ["UserInteraction"] },
  /** https://schema.org/UserDownloads @deprecated Superseded by InteractionCounter. */
  UserDownloads: { extends: ["UserInteraction"] },
  /** https://schema.org/UserInteraction @deprecated Superseded by InteractionCounter. */
  UserInteraction: { extends: ["Event"] },
  /** https://schema.org/UserLikes @deprecated Superseded by InteractionCounter. */
  UserLikes: { extends: ["UserInteraction"] },
  /** https://schema.org/UserPageVisits @deprecated Superseded by InteractionCounter. */
  UserPageVisits: { extends: ["UserInteraction"] },
  /** https://schema.org/UserPlays @deprecated Superseded by InteractionCounter. */
  UserPlays: { extends: ["UserInteraction"] },
  /** https://schema.org/UserPlusOnes @deprecated Superseded by InteractionCounter. */
  UserPlusOnes: { extends: ["UserInteraction"] },
  /** https://schema.org/UserReview */
  UserReview: { extends: ["Review"] },
  /** https://schema.org/UserTweets @deprecated Superseded by InteractionCounter. */
  UserTweets: { extends: ["UserInteraction"] },
  /** https://schema.org/VacationRental */
  VacationRental: { extends: ["LodgingBusiness"] },
  /** https://schema.org/Vehicle */
  Vehicle: { extends: ["Product"] },
  /** https://schema.org/Vein */
  Vein: { extends: ["Vessel"] },
  /** https://schema.org/Vessel */
  Vessel: { extends: ["AnatomicalStructure"] },
  /** https://schema.org/VeterinaryCare */
  VeterinaryCare: { extends: ["MedicalOrganization"] },
  /** https://schema.org/VideoGallery */
  VideoGallery: { extends: ["MediaGallery"] },
  /** https://schema.org/VideoGame */
  VideoGame: { extends: ["Game", "SoftwareApplication"] },
  /** https://schema.org/VideoGameClip */
  VideoGameClip: { extends: ["Clip"] },
  /** https://schema.org/VideoGameSeries */
  VideoGameSeries: { extends: ["CreativeWorkSeries"] },
  /** https://schema.org/VideoObject */
  VideoObject: { extends: ["MediaObject"] },
  /** https://schema.org/VideoObjectSnapshot */
  VideoObjectSnapshot: { extends: ["VideoObject"] },
  /** https://schema.org/ViewAction */
  ViewAction: { extends: ["ConsumeAction"] },
  /** https://schema.org/VirtualLocation */
  VirtualLocation: { extends: ["Intangible"] },
  /** https://schema.org/VisualArtsEvent */
  VisualArtsEvent: { extends: ["Event"] },
  /** https://schema.org/VisualArtwork */
  VisualArtwork: { extends: ["CreativeWork"] },
  /** https://schema.org/VitalSign */
  VitalSign: { extends: ["MedicalSign"] },
  /** https://schema.org/Volcano */
  Volcano: { extends: ["Landform"] },
  /** https://schema.org/VoteAction */
  VoteAction: { extends: ["ChooseAction"] },
  /** https://schema.org/WPAdBlock */
  WPAdBlock: { extends: ["WebPageElement"] },
  /** https://schema.org/WPFooter */
  WPFooter: { extends: ["WebPageElement"] },
  /** https://schema.org/WPHeader */
  WPHeader: { extends: ["WebPageElement"] },
  /** https://schema.org/WPSideBar */
  WPSideBar: { extends: ["WebPageElement"] },
  /** https://schema.org/WantAction */
  WantAction: { extends: ["ReactAction"] },
  /** https://schema.org/WarrantyPromise */
  WarrantyPromise: { extends: ["StructuredValue"] },
  /** https://schema.org/WarrantyScope */
  WarrantyScope: { extends: ["Enumeration"] },
  /** https://schema.org/WatchAction */
  WatchAction: { extends: ["ConsumeAction"] },
  /** https://schema.org/Waterfall */
  Waterfall: { extends: ["BodyOfWater"] },
  /** https://schema.org/WearAction */
  WearAction: { extends: ["UseAction"] },
  /** https://schema.org/WearableMeasurementTypeEnumeration */
  WearableMeasurementTypeEnumeration: { extends: ["MeasurementTypeEnumeration"] },
  /** https://schema.org/WearableSizeGroupEnumeration */
  WearableSizeGroupEnumeration: { extends: ["SizeGroupEnumeration"] },
  /** https://schema.org/WearableSizeSystemEnumeration */
  WearableSizeSystemEnumeration: { extends: ["SizeSystemEnumeration"] },
  /** https://schema.org/WebAPI */
  WebAPI: { extends: ["Service"] },
  /** https://schema.org/WebApplication */
  WebApplication: { extends: ["SoftwareApplication"] },
  /** https://schema.org/WebContent */
  WebContent: { extends: ["CreativeWork"] },
  /** https://schema.org/WebPage */
  WebPage: { extends: ["CreativeWork"] },
  /** https://schema.org/WebPageElement */
  WebPageElement: { extends: ["CreativeWork"] },
  /** https://schema.org/WebSite */
  WebSite: { extends: ["CreativeWork"] },
  /** https://schema.org/WholesaleStore */
  WholesaleStore: { extends: ["Store"] },
  /** https://schema.org/WinAction */
  WinAction: { extends: ["AchieveAction"] },
  /** https://schema.org/Winery */
  Winery: { extends: ["FoodEstablishment"] },
  /** https://schema.org/WorkBasedProgram */
  WorkBasedProgram: { extends: ["EducationalOccupationalProgram"] },
  /** https://schema.org/WorkersUnion */
  WorkersUnion: { extends: ["Organization"] },
  /** https://schema.org/WriteAction */
  WriteAction: { extends: ["CreateAction"] },
  /** https://schema.org/XPathType */
  XPathType: { extends: ["Text"] },
  /** https://schema.org/Zoo */
  Zoo: { extends: ["CivicStructure"] },
} as const;

export const properties = {
  /** https://schema.org/about */
  about: { domain: ["Certification", "CommunicateAction", "CreativeWork", "DefinedTerm", "DefinedTermSet", "Event"], range: ["Thing"], inverseOf: "subjectOf" },
  /** https://schema.org/abridged */
  abridged: { domain: ["Book"], range: [boolean] },
  /** https://schema.org/abstract */
  abstract: { domain: ["CreativeWork"], range: [text, xsd.string] },
  /** https://schema.org/accelerationTime */
  accelerationTime: { domain: ["Vehicle"], range: ["QuantitativeValue"] },
  /** https://schema.org/acceptedAnswer */
  acceptedAnswer: { domain: ["Question"], range: ["Answer", "ItemList"], extends: ["suggestedAnswer"] },
  /** https://schema.org/acceptedOffer */
  acceptedOffer: { domain: ["Order"], range: ["Offer"] },
  /** https://schema.org/acceptedPaymentMethod */
  acceptedPaymentMethod: { domain: ["Demand", "Offer", "Organization"], range: ["LoanOrCredit", "PaymentMethod", text, xsd.string] },
  /** https://schema.org/acceptsReservations */
  acceptsReservations: { domain: ["FoodEstablishment"], range: [boolean, text, xsd.string] },
  /** https://schema.org/accessCode */
  accessCode: { domain: ["DeliveryEvent"], range: [text, xsd.string] },
  /** https://schema.org/accessMode */
  accessMode: { domain: ["CreativeWork"], range: [text, xsd.string] },
  /** https://schema.org/accessModeSufficient */
  accessModeSufficient: { domain: ["CreativeWork"], range: ["ItemList"] },
  /** https://schema.org/accessibilityAPI */
  accessibilityAPI: { domain: ["CreativeWork"], range: [text, xsd.string] },
  /** https://schema.org/accessibilityControl */
  accessibilityControl: { domain: ["CreativeWork"], range: [text, xsd.string] },
  /** https://schema.org/accessibilityFeature */
  accessibilityFeature: { domain: ["CreativeWork"], range: [text, xsd.string] },
  /** https://schema.org/accessibilityHazard */
  accessibilityHazard: { domain: ["CreativeWork"], range: [text, xsd.string] },
  /** https://schema.org/accessibilitySummary */
  accessibilitySummary: { domain: ["CreativeWork"], range: [text, xsd.string] },
  /** https://schema.org/accommodationCategory */
  accommodationCategory: { domain: ["Accommodation"], range: [text, xsd.string], extends: ["category"] },
  /** https://schema.org/accommodationFloorPlan */
  accommodationFloorPlan: { domain: ["Accommodation", "Residence"], range: ["FloorPlan"] },
  /** https://schema.org/accountId */
  accountId: { domain: ["Invoice"], range: [text, xsd.string], extends: ["identifier"] },
  /** https://schema.org/accountMinimumInflow */
  accountMinimumInflow: { domain: ["BankAccount"], range: ["MonetaryAmount"] },
  /** https://schema.org/accountOverdraftLimit */
  accountOverdraftLimit: { domain: ["BankAccount"], range: ["MonetaryAmount"] },
  /** https://schema.org/accountablePerson */
  accountablePerson: { domain: ["CreativeWork"], range: ["Person"] },
  /** https://schema.org/acquireLicensePage */
  acquireLicensePage: { domain: ["CreativeWork"], range: ["CreativeWork", xsd.string], extends: ["usageInfo"], coerce: "@id" },
  /** https://schema.org/acquiredFrom */
  acquiredFrom: { domain: ["OwnershipInfo"], range: ["Organization", "Person"] },
  /** https://schema.org/acrissCode */
  acrissCode: { domain: ["BusOrCoach", "Car"], range: [text, xsd.string] },
  /** https://schema.org/actionAccessibilityRequirement */
  actionAccessibilityRequirement: { domain: ["ConsumeAction"], range: ["ActionAccessSpecification"] },
  /** https://schema.org/actionApplication */
  actionApplication: { domain: ["EntryPoint"], range: ["SoftwareApplication"] },
  /** https://schema.org/actionOption */
  actionOption: { domain: ["ChooseAction"], range: ["Thing", text, xsd.string], extends: ["object"] },
  /** https://schema.org/actionPlatform */
  actionPlatform: { domain: ["EntryPoint"], range: ["DigitalPlatformEnumeration", text, xsd.string] },
  /** https://schema.org/actionProcess */
  actionProcess: { domain: ["Action"], range: ["HowTo"] },
  /** https://schema.org/actionStatus */
  actionStatus: { domain: ["Action"], range: ["ActionStatusType"] },
  /** https://schema.org/actionableFeedbackPolicy */
  actionableFeedbackPolicy: { domain: ["NewsMediaOrganization", "Organization"], range: ["CreativeWork", xsd.string], extends: ["publishingPrinciples"], coerce: "@id" },
  /** https://schema.org/activeIngredient */
  activeIngredient: { domain: ["DietarySupplement", "Drug", "DrugStrength", "Substance"], range: [text, xsd.string] },
  /** https://schema.org/activityDuration */
  activityDuration: { domain: ["ExercisePlan"], range: ["QuantitativeValue", duration] },
  /** https://schema.org/activityFrequency */
  activityFrequency: { domain: ["ExercisePlan"], range: ["QuantitativeValue", text, xsd.string] },
  /** https://schema.org/actor */
  actor: { domain: ["Clip", "CreativeWorkSeason", "Episode", "Event", "Movie", "MovieSeries", "PodcastSeries", "RadioSeries", "TVSeries", "VideoGame", "VideoGameSeries", "VideoObject"], range: ["PerformingGroup", "Person"] },
  /** https://schema.org/actors @deprecated Superseded by actor. */
  actors: { domain: ["Clip", "Episode", "Movie", "MovieSeries", "RadioSeries", "TVSeries", "VideoGame", "VideoGameSeries", "VideoObject"], range: ["Person"] },
  /** https://schema.org/addOn */
  addOn: { domain: ["Offer"], range: ["Offer"] },
  /** https://schema.org/additionalName */
  additionalName: { domain: ["Person"], range: [text, xsd.string], extends: ["alternateName"] },
  /** https://schema.org/additionalNumberOfGuests */
  additionalNumberOfGuests: { domain: ["RsvpAction"], range: [xsd.double] },
  /** https://schema.org/additionalProperty */
  additionalProperty: { domain: ["MerchantReturnPolicy", "Offer", "Place", "Product", "QualitativeValue", "QuantitativeValue"], range: ["PropertyValue"] },
  /** https://schema.org/additionalType */
  additionalType: { domain: ["Thing"], range: [text, xsd.string] },
  /** https://schema.org/additionalVariable */
  additionalVariable: { domain: ["ExercisePlan"], range: [text, xsd.string] },
  /** https://schema.org/address */
  address: { domain: ["GeoCoordinates", "GeoShape", "Organization", "Person", "Place"], range: ["PostalAddress", text, xsd.string] },
  /** https://schema.org/addressCountry */
  addressCountry: { domain: ["DefinedRegion", "GeoCoordinates", "GeoShape", "PostalAddress"], range: ["Country", text, xsd.string] },
  /** https://schema.org/addressLocality */
  addressLocality: { domain: ["PostalAddress"], range: [text, xsd.string] },
  /** https://schema.org/addressRegion */
  addressRegion: { domain: ["DefinedRegion", "PostalAddress"], range: ["AdministrativeArea", text, xsd.string] },
  /** https://schema.org/administrationRoute */
  administrationRoute: { domain: ["Drug"], range: [text, xsd.string] },
  /** https://schema.org/advanceBookingRequirement */
  advanceBookingRequirement: { domain: ["Demand", "Offer"], range: ["QuantitativeValue"] },
  /** https://schema.org/adverseOutcome */
  adverseOutcome: { domain: ["MedicalDevice", "TherapeuticProcedure"], range: ["MedicalEntity"] },
  /** https://schema.org/affectedBy */
  affectedBy: { domain: ["MedicalTest"], range: ["Drug"] },
  /** https://schema.org/affiliation */
  affiliation: { domain: ["Person"], range: ["Organization"], extends: ["memberOf"] },
  /** https://schema.org/afterMedia */
  afterMedia: { domain: ["HowToDirection"], range: ["MediaObject", xsd.string], coerce: "@id" },
  /** https://schema.org/agent */
  agent: { domain: ["Action"], range: ["Organization", "Person"] },
  /** https://schema.org/agentInteractionStatistic */
  agentInteractionStatistic: { domain: ["Organization", "Person"], range: ["InteractionCounter"] },
  /** https://schema.org/aggregateElement */
  aggregateElement: { domain: ["ItemList"], range: ["Thing"] },
  /** https://schema.org/aggregateRating */
  aggregateRating: { domain: ["Brand", "CreativeWork", "Event", "Offer", "Organization", "Place", "Product", "Service"], range: ["AggregateRating"] },
  /** https://schema.org/aircraft */
  aircraft: { domain: ["Flight"], range: ["Vehicle", text, xsd.string] },
  /** https://schema.org/album */
  album: { domain: ["MusicGroup"], range: ["MusicAlbum"] },
  /** https://schema.org/albumProductionType */
  albumProductionType: { domain: ["MusicAlbum"], range: ["MusicAlbumProductionType"] },
  /** https://schema.org/albumRelease */
  albumRelease: { domain: ["MusicAlbum"], range: ["MusicRelease"], inverseOf: "releaseOf" },
  /** https://schema.org/albumReleaseType */
  albumReleaseType: { domain: ["MusicAlbum"], range: ["MusicAlbumReleaseType"] },
  /** https://schema.org/albums @deprecated Superseded by album. */
  albums: { domain: ["MusicGroup"], range: ["MusicAlbum"] },
  /** https://schema.org/alcoholWarning */
  alcoholWarning: { domain: ["Drug"], range: [text, xsd.string] },
  /** https://schema.org/algorithm */
  algorithm: { domain: ["MedicalRiskScore"], range: [text, xsd.string] },
  /** https://schema.org/alignmentType */
  alignmentType: { domain: ["AlignmentObject"], range: [text, xsd.string] },
  /** https://schema.org/alternateName */
  alternateName: { domain: ["Thing"], range: [text, xsd.string] },
  /** https://schema.org/alternativeHeadline */
  alternativeHeadline: { domain: ["CreativeWork"], range: [text, xsd.string] },
  /** https://schema.org/alternativeOf */
  alternativeOf: { domain: ["Gene"], range: ["Gene"] },
  /** https://schema.org/alumni */
  alumni: { domain: ["EducationalOrganization", "Organization"], range: ["Person"], inverseOf: "alumniOf" },
  /** https://schema.org/alumniOf */
  alumniOf: { domain: ["Person"], range: ["EducationalOrganization", "Organization"], inverseOf: "alumni" },
  /** https://schema.org/amenityFeature */
  amenityFeature: { domain: ["Accommodation", "FloorPlan", "LodgingBusiness", "Place"], range: ["LocationFeatureSpecification"] },
  /** https://schema.org/amount */
  amount: { domain: ["DatedMoneySpecification", "InvestmentOrDeposit", "LoanOrCredit", "MonetaryGrant", "MoneyTransfer"], range: ["MonetaryAmount", xsd.double] },
  /** https://schema.org/amountOfThisGood */
  amountOfThisGood: { domain: ["TypeAndQuantityNode"], range: [xsd.double] },
  /** https://schema.org/announcementLocation */
  announcementLocation: { domain: ["SpecialAnnouncement"], range: ["CivicStructure", "LocalBusiness"], extends: ["spatialCoverage"] },
  /** https://schema.org/annualPercentageRate */
  annualPercentageRate: { domain: ["FinancialProduct"], range: ["QuantitativeValue", xsd.double] },
  /** https://schema.org/answerCount */
  answerCount: { domain: ["Question"], range: [xsd.integer] },
  /** https://schema.org/answerExplanation */
  answerExplanation: { domain: ["Answer"], range: ["Comment", "WebContent"] },
  /** https://schema.org/antagonist */
  antagonist: { domain: ["Muscle"], range: ["Muscle"] },
  /** https://schema.org/appearance */
  appearance: { domain: ["Claim"], range: ["CreativeWork"], extends: ["workExample"] },
  /** https://schema.org/applicableCountry */
  applicableCountry: { domain: ["MerchantReturnPolicy"], range: ["Country", text, xsd.string] },
  /** https://schema.org/applicableLocation */
  applicableLocation: { domain: ["DrugCost", "DrugLegalStatus"], range: ["AdministrativeArea"] },
  /** https://schema.org/applicantLocationRequirements */
  applicantLocationRequirements: { domain: ["JobPosting"], range: ["AdministrativeArea"] },
  /** https://schema.org/application @deprecated Superseded by actionApplication. */
  application: { domain: ["EntryPoint"], range: ["SoftwareApplication"] },
  /** https://schema.org/applicationCategory */
  applicationCategory: { domain: ["SoftwareApplication"], range: [text, xsd.string] },
  /** https://schema.org/applicationContact */
  applicationContact: { domain: ["JobPosting"], range: ["ContactPoint"] },
  /** https://schema.org/applicationDeadline */
  applicationDeadline: { domain: ["EducationalOccupationalProgram"], range: [date, text, xsd.string] },
  /** https://schema.org/applicationStartDate */
  applicationStartDate: { domain: ["EducationalOccupationalProgram"], range: [date], coerce: date },
  /** https://schema.org/applicationSubCategory */
  applicationSubCategory: { domain: ["SoftwareApplication"], range: [text, xsd.string] },
  /** https://schema.org/applicationSuite */
  applicationSuite: { domain: ["SoftwareApplication"], range: [text, xsd.string] },
  /** https://schema.org/appliesToDeliveryMethod */
  appliesToDeliveryMethod: { domain: ["DeliveryChargeSpecification", "PaymentChargeSpecification"], range: ["DeliveryMethod"] },
  /** https://schema.org/appliesToPaymentMethod */
  appliesToPaymentMethod: { domain: ["PaymentChargeSpecification"], range: ["PaymentMethod"] },
  /** https://schema.org/archiveHeld */
  archiveHeld: { domain: ["ArchiveOrganization"], range: ["ArchiveComponent"], inverseOf: "holdingArchive" },
  /** https://schema.org/archivedAt */
  archivedAt: { domain: ["CreativeWork"], range: ["WebPage", xsd.string], coerce: "@id" },
  /** https://schema.org/area @deprecated Superseded by serviceArea. */
  area: { domain: ["BroadcastService"], range: ["Place"] },
  /** https://schema.org/areaServed */
  areaServed: { domain: ["ContactPoint", "DeliveryChargeSpecification", "Demand", "FinancialIncentive", "Offer", "Organization", "Service"], range: ["AdministrativeArea", "GeoShape", "Place", text, xsd.string] },
  /** https://schema.org/arrivalAirport */
  arrivalAirport: { domain: ["Flight"], range: ["Airport"] },
  /** https://schema.org/arrivalBoatTerminal */
  arrivalBoatTerminal: { domain: ["BoatTrip"], range: ["BoatTerminal"] },
  /** https://schema.org/arrivalBusStop */
  arrivalBusStop: { domain: ["BusTrip"], range: ["BusStation", "BusStop"] },
  /** https://schema.org/arrivalGate */
  arrivalGate: { domain: ["Flight"], range: [text, xsd.string] },
  /** https://schema.org/arrivalPlatform */
  arrivalPlatform: { domain: ["TrainTrip"], range: [text, xsd.string] },
  /** https://schema.org/arrivalStation */
  arrivalStation: { domain: ["TrainTrip"], range: ["TrainStation"] },
  /** https://schema.org/arrivalTerminal */
  arrivalTerminal: { domain: ["Flight"], range: [text, xsd.string] },
  /** https://schema.org/arrivalTime */
  arrivalTime: { domain: ["Trip"], range: [dateTime, time] },
  /** https://schema.org/artEdition */
  artEdition: { domain: ["VisualArtwork"], range: [xsd.integer, text, xsd.string] },
  /** https://schema.org/artMedium */
  artMedium: { domain: ["VisualArtwork"], range: [text, xsd.string], extends: ["material"] },
  /** https://schema.org/arterialBranch */
  arterialBranch: { domain: ["Artery"], range: ["AnatomicalStructure"] },
  /** https://schema.org/artform */
  artform: { domain: ["VisualArtwork"], range: [text, xsd.string] },
  /** https://schema.org/articleBody */
  articleBody: { domain: ["Article"], range: [text, xsd.string] },
  /** https://schema.org/articleSection */
  articleSection: { domain: ["Article"], range: [text, xsd.string] },
  /** https://schema.org/artist */
  artist: { domain: ["ComicIssue", "ComicStory", "VisualArtwork"], range: ["Person"] },
  /** https://schema.org/artworkSurface */
  artworkSurface: { domain: ["VisualArtwork"], range: [text, xsd.string] },
  /** https://schema.org/asin */
  asin: { domain: ["Demand", "Offer", "Product"], range: [text, xsd.string], extends: ["identifier"] },
  /** https://schema.org/aspect @deprecated Superseded by mainContentOfPage. */
  aspect: { domain: ["MedicalWebPage"], range: [text, xsd.string] },
  /** https://schema.org/assembly @deprecated Superseded by executableLibraryName. */
  assembly: { domain: ["APIReference"], range: [text, xsd.string] },
  /** https://schema.org/assemblyVersion */
  assemblyVersion: { domain: ["APIReference"], range: [text, xsd.string] },
  /** https://schema.org/assesses */
  assesses: { domain: ["CreativeWork", "EducationEvent", "LearningResource"], range: ["DefinedTerm", text, xsd.string] },
  /** https://schema.org/associatedAnatomy */
  associatedAnatomy: { domain: ["MedicalCondition", "PhysicalActivity"], range: ["AnatomicalStructure", "AnatomicalSystem", "SuperficialAnatomy"] },
  /** https://schema.org/associatedArticle */
  associatedArticle: { domain: ["MediaObject"], range: ["NewsArticle"] },
  /** https://schema.org/associatedClaimReview */
  associatedClaimReview: { domain: ["Review"], range: ["Review"], extends: ["associatedReview"] },
  /** https://schema.org/associatedDisease */
  associatedDisease: { domain: ["BioChemEntity"], range: ["MedicalCondition", "PropertyValue", xsd.string], coerce: "@id" },
  /** https://schema.org/associatedMedia */
  associatedMedia: { domain: ["CreativeWork", "HyperToc", "HyperTocEntry"], range: ["MediaObject"] },
  /** https://schema.org/associatedMediaReview */
  associatedMediaReview: { domain: ["Review"], range: ["Review"], extends: ["associatedReview"] },
  /** https://schema.org/associatedPathophysiology */
  associatedPathophysiology: { domain: ["AnatomicalStructure", "AnatomicalSystem", "SuperficialAnatomy"], range: [text, xsd.string] },
  /** https://schema.org/associatedReview */
  associatedReview: { domain: ["Review"], range: ["Review"] },
  /** https://schema.org/athlete */
  athlete: { domain: ["SportsTeam"], range: ["Person"] },
  /** https://schema.org/attendee */
  attendee: { domain: ["Event"], range: ["Organization", "Person"] },
  /** https://schema.org/attendees @deprecated Superseded by attendee. */
  attendees: { domain: ["Event"], range: ["Organization", "Person"] },
  /** https://schema.org/audience */
  audience: { domain: ["CreativeWork", "Event", "LodgingBusiness", "PlayAction", "Product", "Service"], range: ["Audience"] },
  /** https://schema.org/audienceType */
  audienceType: { domain: ["Audience"], range: [text, xsd.string] },
  /** https://schema.org/audio */
  audio: { domain: ["CreativeWork"], range: ["AudioObject", "Clip", "MusicRecording"] },
  /** https://schema.org/auditDate */
  auditDate: { domain: ["Certification"], range: [dateTime, date], coerce: date },
  /** https://schema.org/authenticator */
  authenticator: { domain: ["MediaSubscription"], range: ["Organization"] },
  /** https://schema.org/author */
  author: { domain: ["CreativeWork", "Rating"], range: ["Organization", "Person"] },
  /** https://schema.org/availability */
  availability: { domain: ["Demand", "Offer"], range: ["ItemAvailability"] },
  /** https://schema.org/availabilityEnds */
  availabilityEnds: { domain: ["ActionAccessSpecification", "Demand", "Offer"], range: [dateTime, date, time], coerce: date },
  /** https://schema.org/availabilityStarts */
  availabilityStarts: { domain: ["ActionAccessSpecification", "Demand", "Offer"], range: [dateTime, date, time], coerce: date },
  /** https://schema.org/availableAtOrFrom */
  availableAtOrFrom: { domain: ["Demand", "Offer"], range: ["Place"], extends: ["areaServed"] },
  /** https://schema.org/availableChannel */
  availableChannel: { domain: ["Service"], range: ["ServiceChannel"] },
  /** https://schema.org/availableDeliveryMethod */
  availableDeliveryMethod: { domain: ["Demand", "Offer"], range: ["DeliveryMethod"] },
  /** https://schema.org/availableFrom */
  availableFrom: { domain: ["DeliveryEvent"], range: [dateTime] },
  /** https://schema.org/availableIn */
  availableIn: { domain: ["DrugStrength"], range: ["AdministrativeArea"] },
  /** https://schema.org/availableLanguage */
  availableLanguage: { domain: ["ContactPoint", "Course", "LodgingBusiness", "ServiceChannel", "TouristAttraction"], range: ["Language", text, xsd.string] },
  /** https://schema.org/availableOnDevice */
  availableOnDevice: { domain: ["SoftwareApplication"], range: [text, xsd.string] },
  /** https://schema.org/availableService */
  availableService: { domain: ["Hospital", "MedicalClinic", "Physician"], range: ["MedicalProcedure", "MedicalTest", "MedicalTherapy"] },
  /** https://schema.org/availableStrength */
  availableStrength: { domain: ["Drug"], range: ["DrugStrength"] },
  /** https://schema.org/availableTest */
  availableTest: { domain: ["DiagnosticLab"], range: ["MedicalTest"] },
  /** https://schema.org/availableThrough */
  availableThrough: { domain: ["DeliveryEvent"], range: [dateTime] },
  /** https://schema.org/award */
  award: { domain: ["CreativeWork", "Organization", "Person", "Product", "Service"], range: [text, xsd.string] },
  /** https://schema.org/awards @deprecated Superseded by award. */
  awards: { domain: ["CreativeWork", "Organization", "Person", "Product"], range: [text, xsd.string] },
  /** https://schema.org/awayTeam */
  awayTeam: { domain: ["SportsEvent"], range: ["Person", "SportsTeam"], extends: ["competitor"] },
  /** https://schema.org/backstory */
  backstory: { domain: ["Article"], range: ["CreativeWork", text, xsd.string] },
  /** https://schema.org/bankAccountType */
  bankAccountType: { domain: ["BankAccount"], range: [text, xsd.string] },
  /** https://schema.org/baseSalary */
  baseSalary: { domain: ["EmployeeRole", "JobPosting"], range: ["MonetaryAmount", "PriceSpecification", xsd.double] },
  /** https://schema.org/bccRecipient */
  bccRecipient: { domain: ["Message"], range: ["ContactPoint", "Organization", "Person"], extends: ["recipient"] },
  /** https://schema.org/bed */
  bed: { domain: ["Accommodation", "HotelRoom", "Suite"], range: ["BedDetails", "BedType", text, xsd.string] },
  /** https://schema.org/beforeMedia */
  beforeMedia: { domain: ["HowToDirection"], range: ["MediaObject", xsd.string], coerce: "@id" },
  /** https://schema.org/beneficiaryBank */
  beneficiaryBank: { domain: ["MoneyTransfer"], range: ["BankOrCreditUnion", text, xsd.string] },
  /** https://schema.org/benefits @deprecated Superseded by jobBenefits. */
  benefits: { domain: ["JobPosting"], range: [text, xsd.string] },
  /** https://schema.org/benefitsSummaryUrl */
  benefitsSummaryUrl: { domain: ["HealthInsurancePlan"], range: [xsd.string], coerce: "@id" },
  /** https://schema.org/bestRating */
  bestRating: { domain: ["Rating"], range: [xsd.double, text, xsd.string] },
  /** https://schema.org/billingAddress */
  billingAddress: { domain: ["Order"], range: ["PostalAddress"] },
  /** https://schema.org/billingDuration */
  billingDuration: { domain: ["UnitPriceSpecification"], range: ["QuantitativeValue", xsd.double, duration] },
  /** https://schema.org/billingIncrement */
  billingIncrement: { domain: ["UnitPriceSpecification"], range: [xsd.double] },
  /** https://schema.org/billingPeriod */
  billingPeriod: { domain: ["Invoice"], range: [duration] },
  /** https://schema.org/billingStart */
  billingStart: { domain: ["UnitPriceSpecification"], range: [xsd.double] },
  /** https://schema.org/bioChemInteraction */
  bioChemInteraction: { domain: ["BioChemEntity"], range: ["BioChemEntity"] },
  /** https://schema.org/bioChemSimilarity */
  bioChemSimilarity: { domain: ["BioChemEntity"], range: ["BioChemEntity"] },
  /** https://schema.org/biologicalRole */
  biologicalRole: { domain: ["BioChemEntity"], range: ["DefinedTerm"] },
  /** https://schema.org/biomechnicalClass */
  biomechnicalClass: { domain: ["Joint"], range: [text, xsd.string] },
  /** https://schema.org/birthDate */
  birthDate: { domain: ["Person"], range: [date], coerce: date },
  /** https://schema.org/birthPlace */
  birthPlace: { domain: ["Person"], range: ["Place"] },
  /** https://schema.org/bitrate */
  bitrate: { domain: ["MediaObject"], range: [text, xsd.string] },
  /** https://schema.org/blogPost */
  blogPost: { domain: ["Blog"], range: ["BlogPosting"] },
  /** https://schema.org/blogPosts @deprecated Superseded by blogPost. */
  blogPosts: { domain: ["Blog"], range: ["BlogPosting"] },
  /** https://schema.org/bloodSupply */
  bloodSupply: { domain: ["Muscle"], range: ["Vessel"] },
  /** https://schema.org/boardingGroup */
  boardingGroup: { domain: ["FlightReservation"], range: [text, xsd.string] },
  /** https://schema.org/boardingPolicy */
  boardingPolicy: { domain: ["Airline", "Flight"], range: ["BoardingPolicyType"] },
  /** https://schema.org/bodyLocation */
  bodyLocation: { domain: ["AnatomicalStructure", "MedicalProcedure"], range: [text, xsd.string] },
  /** https://schema.org/bodyType */
  bodyType: { domain: ["Vehicle"], range: ["QualitativeValue", text, xsd.string] },
  /** https://schema.org/bookEdition */
  bookEdition: { domain: ["Book"], range: [text, xsd.string] },
  /** https://schema.org/bookFormat */
  bookFormat: { domain: ["Book"], range: ["BookFormatType"] },
  /** https://schema.org/bookingAgent @deprecated Superseded by broker. */
  bookingAgent: { domain: ["Reservation"], range: ["Organization", "Person"] },
  /** https://schema.org/bookingTime */
  bookingTime: { domain: ["Reservation"], range: [dateTime] },
  /** https://schema.org/borrower */
  borrower: { domain: ["LendAction"], range: ["Person"], extends: ["participant"] },
  /** https://schema.org/box */
  box: { domain: ["GeoShape"], range: [text, xsd.string] },
  /** https://schema.org/branch @deprecated Superseded by arterialBranch. */
  branch: { domain: ["Nerve"], range: ["AnatomicalStructure"] },
  /** https://schema.org/branchCode */
  branchCode: { domain: ["Place"], range: [text, xsd.string] },
  /** https://schema.org/branchOf @deprecated Superseded by parentOrganization. */
  branchOf: { domain: ["LocalBusiness"], range: ["Organization"] },
  /** https://schema.org/brand */
  brand: { domain: ["Organization", "Person", "Product", "Service"], range: ["Brand", "Organization"] },
  /** https://schema.org/breadcrumb */
  breadcrumb: { domain: ["WebPage"], range: ["BreadcrumbList", text, xsd.string] },
  /** https://schema.org/breastfeedingWarning */
  breastfeedingWarning: { domain: ["Drug"], range: [text, xsd.string] },
  /** https://schema.org/broadcastAffiliateOf */
  broadcastAffiliateOf: { domain: ["BroadcastService"], range: ["Organization"] },
  /** https://schema.org/broadcastChannelId */
  broadcastChannelId: { domain: ["BroadcastChannel"], range: [text, xsd.string] },
  /** https://schema.org/broadcastDisplayName */
  broadcastDisplayName: { domain: ["BroadcastService"], range: [text, xsd.string] },
  /** https://schema.org/broadcastFrequency */
  broadcastFrequency: { domain: ["BroadcastChannel", "BroadcastService"], range: ["BroadcastFrequencySpecification", text, xsd.string] },
  /** https://schema.org/broadcastFrequencyValue */
  broadcastFrequencyValue: { domain: ["BroadcastFrequencySpecification"], range: ["QuantitativeValue", xsd.double] },
  /** https://schema.org/broadcastOfEvent */
  broadcastOfEvent: { domain: ["BroadcastEvent"], range: ["Event"] },
  /** https://schema.org/broadcastServiceTier */
  broadcastServiceTier: { domain: ["BroadcastChannel"], range: [text, xsd.string] },
  /** https://schema.org/broadcastSignalModulation */
  broadcastSignalModulation: { domain: ["BroadcastFrequencySpecification"], range: ["QualitativeValue", text, xsd.string] },
  /** https://schema.org/broadcastSubChannel */
  broadcastSubChannel: { domain: ["BroadcastFrequencySpecification"], range: [text, xsd.string] },
  /** https://schema.org/broadcastTimezone */
  broadcastTimezone: { domain: ["BroadcastService"], range: [text, xsd.string] },
  /** https://schema.org/broadcaster */
  broadcaster: { domain: ["BroadcastService"], range: ["Organization"] },
  /** https://schema.org/broker */
  broker: { domain: ["Invoice", "Order", "Reservation", "Service"], range: ["Organization", "Person"] },
  /** https://schema.org/browserRequirements */
  browserRequirements: { domain: ["WebApplication"], range: [text, xsd.string] },
  /** https://schema.org/busName */
  busName: { domain: ["BusTrip"], range: [text, xsd.string] },
  /** https://schema.org/busNumber */
  busNumber: { domain: ["BusTrip"], range: [text, xsd.string] },
  /** https://schema.org/businessDays */
  businessDays: { domain: ["ServicePeriod", "ShippingDeliveryTime"], range: ["DayOfWeek", "OpeningHoursSpecification"] },
  /** https://schema.org/businessFunction */
  businessFunction: { domain: ["Demand", "Offer", "TypeAndQuantityNode"], range: ["BusinessFunction"] },
  /** https://schema.org/buyer */
  buyer: { domain: ["SellAction"], range: ["Organization", "Person"], extends: ["participant"] },
  /** https://schema.org/byArtist */
  byArtist: { domain: ["MusicAlbum", "MusicRecording"], range: ["MusicGroup", "Person"] },
  /** https://schema.org/byDay */
  byDay: { domain: ["Schedule"], range: ["DayOfWeek", text, xsd.string] },
  /** https://schema.org/byMonth */
  byMonth: { domain: ["Schedule"], range: [xsd.integer] },
  /** https://schema.org/byMonthDay */
  byMonthDay: { domain: ["Schedule"], range: [xsd.integer] },
  /** https://schema.org/byMonthWeek */
  byMonthWeek: { domain: ["Schedule"], range: [xsd.integer] },
  /** https://schema.org/callSign */
  callSign: { domain: ["BroadcastService", "Person", "Vehicle"], range: [text, xsd.string], extends: ["identifier"] },
  /** https://schema.org/calories */
  calories: { domain: ["NutritionInformation"], range: [xsd.double, text] },
  /** https://schema.org/candidate */
  candidate: { domain: ["VoteAction"], range: ["Person"], extends: ["object"] },
  /** https://schema.org/caption */
  caption: { domain: ["AudioObject", "ImageObject", "VideoObject"], range: ["MediaObject", text, xsd.string] },
  /** https://schema.org/carbohydrateContent */
  carbohydrateContent: { domain: ["NutritionInformation"], range: [xsd.double, text] },
  /** https://schema.org/cargoVolume */
  cargoVolume: { domain: ["Vehicle"], range: ["QuantitativeValue"] },
  /** https://schema.org/carrier @deprecated Superseded by provider. */
  carrier: { domain: ["Flight", "ParcelDelivery"], range: ["Organization"] },
  /** https://schema.org/carrierRequirements */
  carrierRequirements: { domain: ["MobileApplication"], range: [text, xsd.string] },
  /** https://schema.org/cashBack */
  cashBack: { domain: ["PaymentCard"], range: [boolean, xsd.double] },
  /** https://schema.org/catalog @deprecated Superseded by includedInDataCatalog. */
  catalog: { domain: ["Dataset"], range: ["DataCatalog"] },
  /** https://schema.org/catalogNumber */
  catalogNumber: { domain: ["MusicRelease"], range: [text, xsd.string] },
  /** https://schema.org/category */
  category: { domain: ["ActionAccessSpecification", "Guide", "Invoice", "Offer", "PhysicalActivity", "Product", "Recommendation", "Service", "SpecialAnnouncement"], range: ["CategoryCode", "PhysicalActivityCategory", "Thing", text, xsd.string] },
  /** https://schema.org/cause */
  cause: { domain: ["MedicalCondition"], range: ["MedicalCause"], inverseOf: "causeOf" },
  /** https://schema.org/causeOf */
  causeOf: { domain: ["MedicalCause"], range: ["MedicalEntity"], inverseOf: "cause" },
  /** https://schema.org/ccRecipient */
  ccRecipient: { domain: ["Message"], range: ["ContactPoint", "Organization", "Person"], extends: ["recipient"] },
  /** https://schema.org/certificationIdentification */
  certificationIdentification: { domain: ["Certification"], range: ["DefinedTerm", text, xsd.string] },
  /** https://schema.org/certificationRating */
  certificationRating: { domain: ["Certification"], range: ["Rating"] },
  /** https://schema.org/certificationStatus */
  certificationStatus: { domain: ["Certification"], range: ["CertificationStatusEnumeration"] },
  /** https://schema.org/character */
  character: { domain: ["CreativeWork"], range: ["Person"] },
  /** https://schema.org/characterAttribute */
  characterAttribute: { domain: ["Game", "VideoGameSeries"], range: ["Thing"] },
  /** https://schema.org/characterName */
  characterName: { domain: ["PerformanceRole"], range: [text, xsd.string] },
  /** https://schema.org/cheatCode */
  cheatCode: { domain: ["VideoGame", "VideoGameSeries"], range: ["CreativeWork"] },
  /** https://schema.org/checkinTime */
  checkinTime: { domain: ["LodgingBusiness", "LodgingReservation"], range: [dateTime, time] },
  /** https://schema.org/checkoutPageURLTemplate */
  checkoutPageURLTemplate: { domain: ["Offer"], range: [text, xsd.string] },
  /** https://schema.org/checkoutTime */
  checkoutTime: { domain: ["LodgingBusiness", "LodgingReservation"], range: [dateTime, time] },
  /** https://schema.org/chemicalComposition */
  chemicalComposition: { domain: ["ChemicalSubstance"], range: [text, xsd.string] },
  /** https://schema.org/chemicalRole */
  chemicalRole: { domain: ["ChemicalSubstance", "MolecularEntity"], range: ["DefinedTerm"] },
  /** https://schema.org/childMaxAge */
  childMaxAge: { domain: ["ParentAudience"], range: [xsd.double] },
  /** https://schema.org/childMinAge */
  childMinAge: { domain: ["ParentAudience"], range: [xsd.double] },
  /** https://schema.org/childTaxon */
  childTaxon: { domain: ["Taxon"], range: ["Taxon", text, xsd.string], inverseOf: "parentTaxon" },
  /** https://schema.org/children */
  children: { domain: ["Person"], range: ["Person"] },
  /** https://schema.org/cholesterolContent */
  cholesterolContent: { domain: ["NutritionInformation"], range: [xsd.double, text] },
  /** https://schema.org/circle */
  circle: { domain: ["GeoShape"], range: [text, xsd.string] },
  /** https://schema.org/citation */
  citation: { domain: ["CreativeWork"], range: ["CreativeWork", text, xsd.string] },
  /** https://schema.org/claimInterpreter */
  claimInterpreter: { domain: ["Claim"], range: ["Organization", "Person"] },
  /** https://schema.org/claimReviewed */
  claimReviewed: { domain: ["ClaimReview"], range: [text, xsd.string] },
  /** https://schema.org/clincalPharmacology @deprecated Superseded by clinicalPharmacology. */
  clincalPharmacology: { domain: ["Drug"], range: [text, xsd.string] },
  /** https://schema.org/clinicalPharmacology */
  clinicalPharmacology: { domain: ["Drug"], range: [text, xsd.string] },
  /** https://schema.org/clipNumber */
  clipNumber: { domain: ["Clip"], range: [xsd.integer, text, xsd.string], extends: ["position"] },
  /** https://schema.org/closes */
  closes: { domain: ["OpeningHoursSpecification"], range: [time] },
  /** https://schema.org/coach */
  coach: { domain: ["SportsTeam"], range: ["Person"] },
  /** https://schema.org/code */
  code: { domain: ["MedicalEntity"], range: ["MedicalCode"] },
  /** https://schema.org/codeRepository */
  codeRepository: { domain: ["SoftwareSourceCode"], range: [xsd.string], coerce: "@id" },
  /** https://schema.org/codeSampleType */
  codeSampleType: { domain: ["SoftwareSourceCode"], range: [text, xsd.string] },
  /** https://schema.org/codeValue */
  codeValue: { domain: ["CategoryCode", "MedicalCode"], range: [text, xsd.string], extends: ["termCode"] },
  /** https://schema.org/codingSystem */
  codingSystem: { domain: ["MedicalCode"], range: [text, xsd.string] },
  /** https://schema.org/colleague */
  colleague: { domain: ["Person"], range: ["Person", xsd.string], coerce: "@id" },
  /** https://schema.org/colleagues @deprecated Superseded by colleague. */
  colleagues: { domain: ["Person"], range: ["Person"] },
  /** https://schema.org/collection @deprecated Superseded by targetCollection. */
  collection: { domain: ["UpdateAction"], range: ["Thing"], extends: ["object"] },
  /** https://schema.org/collectionSize */
  collectionSize: { domain: ["Collection"], range: [xsd.integer] },
  /** https://schema.org/color */
  color: { domain: ["Product"], range: [text, xsd.string] },
  /** https://schema.org/colorSwatch */
  colorSwatch: { domain: ["Product"], range: ["ImageObject", xsd.string], extends: ["image"], coerce: "@id" },
  /** https://schema.org/colorist */
  colorist: { domain: ["ComicIssue", "ComicStory", "VisualArtwork"], range: ["Person"] },
  /** https://schema.org/comment */
  comment: { domain: ["CreativeWork", "RsvpAction"], range: ["Comment"] },
  /** https://schema.org/commentCount */
  commentCount: { domain: ["CreativeWork"], range: [xsd.integer] },
  /** https://schema.org/commentText */
  commentText: { domain: ["UserComments"], range: [text, xsd.string] },
  /** https://schema.org/commentTime */
  commentTime: { domain: ["UserComments"], range: [dateTime, date], coerce: date },
  /** https://schema.org/companyRegistration */
  companyRegistration: { domain: ["Organization"], range: ["Certification"] },
  /** https://schema.org/competencyRequired */
  competencyRequired: { domain: ["EducationalOccupationalCredential", "LearningResource"], range: ["DefinedTerm", text, xsd.string] },
  /** https://schema.org/competitor */
  competitor: { domain: ["SportsEvent"], range: ["Person", "SportsTeam"] },
  /** https://schema.org/composer */
  composer: { domain: ["Event", "MusicComposition"], range: ["Organization", "Person"] },
  /** https://schema.org/comprisedOf */
  comprisedOf: { domain: ["AnatomicalSystem"], range: ["AnatomicalStructure", "AnatomicalSystem"] },
  /** https://schema.org/conditionsOfAccess */
  conditionsOfAccess: { domain: ["CreativeWork"], range: [text, xsd.string] },
  /** https://schema.org/confirmationNumber */
  confirmationNumber: { domain: ["Invoice", "Order"], range: [text, xsd.string], extends: ["identifier"] },
  /** https://schema.org/connectedTo */
  connectedTo: { domain: ["AnatomicalStructure"], range: ["AnatomicalStructure"] },
  /** https://schema.org/constraintProperty */
  constraintProperty: { domain: ["ConstraintNode"], range: ["Property", xsd.string], coerce: "@id" },
  /** https://schema.org/contactOption */
  contactOption: { domain: ["ContactPoint"], range: ["ContactPointOption"] },
  /** https://schema.org/contactPoint */
  contactPoint: { domain: ["HealthInsurancePlan", "Organization", "Person"], range: ["ContactPoint"] },
  /** https://schema.org/contactPoints @deprecated Superseded by contactPoint. */
  contactPoints: { domain: ["Organization", "Person"], range: ["ContactPoint"] },
  /** https://schema.org/contactType */
  contactType: { domain: ["ContactPoint"], range: [text, xsd.string] },
  /** https://schema.org/contactlessPayment */
  contactlessPayment: { domain: ["PaymentCard"], range: [boolean] },
  /** https://schema.org/containedIn @deprecated Superseded by containedInPlace. */
  containedIn: { domain: ["Place"], range: ["Place"] },
  /** https://schema.org/containedInPlace */
  containedInPlace: { domain: ["Place"], range: ["Place"], inverseOf: "containsPlace" },
  /** https://schema.org/containsPlace */
  containsPlace: { domain: ["Place"], range: ["Place"], inverseOf: "containedInPlace" },
  /** https://schema.org/containsSeason */
  containsSeason: { domain: ["RadioSeries", "TVSeries", "VideoGameSeries"], range: ["CreativeWorkSeason"], extends: ["hasPart"] },
  /** https://schema.org/contentLocation */
  contentLocation: { domain: ["CreativeWork"], range: ["Place"] },
  /** https://schema.org/contentRating */
  contentRating: { domain: ["CreativeWork"], range: ["Rating", text, xsd.string] },
  /** https://schema.org/contentReferenceTime */
  contentReferenceTime: { domain: ["CreativeWork"], range: [dateTime] },
  /** https://schema.org/contentSize */
  contentSize: { domain: ["MediaObject"], range: [text, xsd.string] },
  /** https://schema.org/contentType */
  contentType: { domain: ["EntryPoint"], range: [text, xsd.string] },
  /** https://schema.org/contentUrl */
  contentUrl: { domain: ["MediaObject"], range: [xsd.string], coerce: "@id" },
  /** https://schema.org/contraindication */
  contraindication: { domain: ["MedicalDevice", "MedicalTherapy"], range: ["MedicalContraindication", text, xsd.string] },
  /** https://schema.org/contributor */
  contributor: { domain: ["CreativeWork", "Event"], range: ["Organization", "Person"] },
  /** https://schema.org/cookTime */
  cookTime: { domain: ["Recipe"], range: [duration], extends: ["performTime"] },
  /** https://schema.org/cookingMethod */
  cookingMethod: { domain: ["Recipe"], range: [text, xsd.string] },
  /** https://schema.org/copyrightHolder */
  copyrightHolder: { domain: ["CreativeWork"], range: ["Organization", "Person"] },
  /** https://schema.org/copyrightNotice */
  copyrightNotice: { domain: ["CreativeWork"], range: [text, xsd.string] },
  /** https://schema.org/copyrightYear */
  copyrightYear: { domain: ["CreativeWork"], range: [xsd.double] },
  /** https://schema.org/correction */
  correction: { domain: ["CreativeWork"], range: ["CorrectionComment", text, xsd.string] },
  /** https://schema.org/correctionsPolicy */
  correctionsPolicy: { domain: ["NewsMediaOrganization", "Organization"], range: ["CreativeWork", xsd.string], extends: ["publishingPrinciples"], coerce: "@id" },
  /** https://schema.org/costCategory */
  costCategory: { domain: ["DrugCost"], range: ["DrugCostCategory"] },
  /** https://schema.org/costCurrency */
  costCurrency: { domain: ["DrugCost"], range: [text, xsd.string] },
  /** https://schema.org/costOrigin */
  costOrigin: { domain: ["DrugCost"], range: [text, xsd.string] },
  /** https://schema.org/costPerUnit */
  costPerUnit: { domain: ["DrugCost"], range: ["QualitativeValue", xsd.double, text, xsd.string] },
  /** https://schema.org/countriesNotSupported */
  countriesNotSupported: { domain: ["SoftwareApplication"], range: [text, xsd.string] },
  /** https://schema.org/countriesSupported */
  countriesSupported: { domain: ["SoftwareApplication"], range: [text, xsd.string] },
  /** https://schema.org/countryOfAssembly */
  countryOfAssembly: { domain: ["Product"], range: [text, xsd.string] },
  /** https://schema.org/countryOfLastProcessing */
  countryOfLastProcessing: { domain: ["Product"], range: [text, xsd.string] },
  /** https://schema.org/countryOfOrigin */
  countryOfOrigin: { domain: ["CreativeWork", "Movie", "Product", "TVEpisode", "TVSeason", "TVSeries"], range: ["Country"] },
  /** https://schema.org/course @deprecated Superseded by exerciseCourse. */
  course: { domain: ["ExerciseAction"], range: ["Place"], extends: ["location"] },
  /** https://schema.org/courseCode */
  courseCode: { domain: ["Course"], range: [text, xsd.string] },
  /** https://schema.org/courseMode */
  courseMode: { domain: ["CourseInstance"], range: [text, xsd.string] },
  /** https://schema.org/coursePrerequisites */
  coursePrerequisites: { domain: ["Course"], range: ["AlignmentObject", "Course", text, xsd.string] },
  /** https://schema.org/courseSchedule */
  courseSchedule: { domain: ["CourseInstance"], range: ["Schedule"] },
  /** https://schema.org/courseWorkload */
  courseWorkload: { domain: ["CourseInstance"], range: [text, xsd.string] },
  /** https://schema.org/coverageEndTime */
  coverageEndTime: { domain: ["LiveBlogPosting"], range: [dateTime] },
  /** https://schema.org/coverageStartTime */
  coverageStartTime: { domain: ["LiveBlogPosting"], range: [dateTime] },
  /** https://schema.org/creativeWorkStatus */
  creativeWorkStatus: { domain: ["CreativeWork"], range: ["DefinedTerm", text, xsd.string] },
  /** https://schema.org/creator */
  creator: { domain: ["CreativeWork", "UserComments"], range: ["Organization", "Person"] },
  /** https://schema.org/credentialCategory */
  credentialCategory: { domain: ["Credential"], range: ["DefinedTerm", text, xsd.string] },
  /** https://schema.org/creditText */
  creditText: { domain: ["CreativeWork"], range: [text, xsd.string] },
  /** https://schema.org/creditedTo */
  creditedTo: { domain: ["MusicRelease"], range: ["Organization", "Person"] },
  /** https://schema.org/cssSelector */
  cssSelector: { domain: ["SpeakableSpecification", "WebPageElement"], range: [text, xsd.string] },
  /** https://schema.org/currenciesAccepted */
  currenciesAccepted: { domain: ["LocalBusiness"], range: [text, xsd.string] },
  /** https://schema.org/currency */
  currency: { domain: ["DatedMoneySpecification", "ExchangeRateSpecification", "LoanOrCredit", "MonetaryAmount", "MonetaryAmountDistribution"], range: [text, xsd.string] },
  /** https://schema.org/currentExchangeRate */
  currentExchangeRate: { domain: ["ExchangeRateSpecification"], range: ["UnitPriceSpecification"] },
  /** https://schema.org/customer */
  customer: { domain: ["Invoice", "Order"], range: ["Organization", "Person"] },
  /** https://schema.org/customerRemorseReturnFees */
  customerRemorseReturnFees: { domain: ["MerchantReturnPolicy"], range: ["ReturnFeesEnumeration"] },
  /** https://schema.org/customerRemorseReturnLabelSource */
  customerRemorseReturnLabelSource: { domain: ["MerchantReturnPolicy"], range: ["ReturnLabelSourceEnumeration"] },
  /** https://schema.org/customerRemorseReturnShippingFeesAmount */
  customerRemorseReturnShippingFeesAmount: { domain: ["MerchantReturnPolicy"], range: ["MonetaryAmount"] },
  /** https://schema.org/cutoffTime */
  cutoffTime: { domain: ["ServicePeriod", "ShippingDeliveryTime"], range: [time] },
  /** https://schema.org/cvdCollectionDate */
  cvdCollectionDate: { domain: ["CDCPMDRecord"], range: [dateTime, text, xsd.string] },
  /** https://schema.org/cvdFacilityCounty */
  cvdFacilityCounty: { domain: ["CDCPMDRecord"], range: [text, xsd.string] },
  /** https://schema.org/cvdFacilityId */
  cvdFacilityId: { domain: ["CDCPMDRecord"], range: [text, xsd.string] },
  /** https://schema.org/cvdNumBeds */
  cvdNumBeds: { domain: ["CDCPMDRecord"], range: [xsd.double] },
  /** https://schema.org/cvdNumBedsOcc */
  cvdNumBedsOcc: { domain: ["CDCPMDRecord"], range: [xsd.double] },
  /** https://schema.org/cvdNumC19Died */
  cvdNumC19Died: { domain: ["CDCPMDRecord"], range: [xsd.double] },
  /** https://schema.org/cvdNumC19HOPats */
  cvdNumC19HOPats: { domain: ["CDCPMDRecord"], range: [xsd.double] },
  /** https://schema.org/cvdNumC19HospPats */
  cvdNumC19HospPats: { domain: ["CDCPMDRecord"], range: [xsd.double] },
  /** https://schema.org/cvdNumC19MechVentPats */
  cvdNumC19MechVentPats: { domain: ["CDCPMDRecord"], range: [xsd.double] },
  /** https://schema.org/cvdNumC19OFMechVentPats */
  cvdNumC19OFMechVentPats: { domain: ["CDCPMDRecord"], range: [xsd.double] },
  /** https://schema.org/cvdNumC19OverflowPats */
  cvdNumC19OverflowPats: { domain: ["CDCPMDRecord"], range: [xsd.double] },
  /** https://schema.org/cvdNumICUBeds */
  cvdNumICUBeds: { domain: ["CDCPMDRecord"], range: [xsd.double] },
  /** https://schema.org/cvdNumICUBedsOcc */
  cvdNumICUBedsOcc: { domain: ["CDCPMDRecord"], range: [xsd.double] },
  /** https://schema.org/cvdNumTotBeds */
  cvdNumTotBeds: { domain: ["CDCPMDRecord"], range: [xsd.double] },
  /** https://schema.org/cvdNumVent */
  cvdNumVent: { domain: ["CDCPMDRecord"], range: [xsd.double] },
  /** https://schema.org/cvdNumVentUse */
  cvdNumVentUse: { domain: ["CDCPMDRecord"], range: [xsd.double] },
  /** https://schema.org/data */
  data: { domain: ["InstantaneousEvent"], range: ["Thing"] },
  /** https://schema.org/dataFeedElement */
  dataFeedElement: { domain: ["DataFeed"], range: ["DataFeedItem", "Thing", text, xsd.string] },
  /** https://schema.org/dataset */
  dataset: { domain: ["DataCatalog"], range: ["Dataset"], inverseOf: "includedInDataCatalog" },
  /** https://schema.org/datasetTimeInterval @deprecated Superseded by temporalCoverage. */
  datasetTimeInterval: { domain: ["Dataset"], range: [dateTime] },
  /** https://schema.org/dateCreated */
  dateCreated: { domain: ["CreativeWork", "DataFeedItem"], range: [dateTime, date], coerce: date },
  /** https://schema.org/dateDeleted */
  dateDeleted: { domain: ["DataFeedItem"], range: [dateTime, date], coerce: date },
  /** https://schema.org/dateIssued */
  dateIssued: { domain: ["Ticket"], range: [dateTime, date], coerce: date },
  /** https://schema.org/dateModified */
  dateModified: { domain: ["CreativeWork", "DataFeedItem"], range: [dateTime, date], coerce: date },
  /** https://schema.org/datePosted */
  datePosted: { domain: ["CDCPMDRecord", "JobPosting", "RealEstateListing", "SpecialAnnouncement"], range: [dateTime, date], coerce: date },
  /** https://schema.org/datePublished */
  datePublished: { domain: ["Certification", "CreativeWork"], range: [dateTime, date], coerce: date },
  /** https://schema.org/dateRead */
  dateRead: { domain: ["Message"], range: [dateTime, date], coerce: date },
  /** https://schema.org/dateReceived */
  dateReceived: { domain: ["Message"], range: [dateTime] },
  /** https://schema.org/dateSent */
  dateSent: { domain: ["Message"], range: [dateTime] },
  /** https://schema.org/dateVehicleFirstRegistered */
  dateVehicleFirstRegistered: { domain: ["Vehicle"], range: [date], coerce: date },
  /** https://schema.org/dateline */
  dateline: { domain: ["NewsArticle"], range: [text, xsd.string] },
  /** https://schema.org/dayOfWeek */
  dayOfWeek: { domain: ["EducationalOccupationalProgram", "OpeningHoursSpecification"], range: ["DayOfWeek"] },
  /** https://schema.org/deathDate */
  deathDate: { domain: ["Person"], range: [date], coerce: date },
  /** https://schema.org/deathPlace */
  deathPlace: { domain: ["Person"], range: ["Place"] },
  /** https://schema.org/defaultValue */
  defaultValue: { domain: ["PropertyValueSpecification"], range: ["Thing", text, xsd.string] },
  /** https://schema.org/deliveryAddress */
  deliveryAddress: { domain: ["ParcelDelivery"], range: ["PostalAddress"] },
  /** https://schema.org/deliveryLeadTime */
  deliveryLeadTime: { domain: ["Demand", "Offer"], range: ["QuantitativeValue"] },
  /** https://schema.org/deliveryMethod */
  deliveryMethod: { domain: ["OrderAction", "ReceiveAction", "SendAction", "TrackAction"], range: ["DeliveryMethod"], extends: ["instrument"] },
  /** https://schema.org/deliveryStatus */
  deliveryStatus: { domain: ["ParcelDelivery"], range: ["DeliveryEvent"] },
  /** https://schema.org/deliveryTime */
  deliveryTime: { domain: ["OfferShippingDetails"], range: ["ShippingDeliveryTime"] },
  /** https://schema.org/department */
  department: { domain: ["Organization"], range: ["Organization"] },
  /** https://schema.org/departureAirport */
  departureAirport: { domain: ["Flight"], range: ["Airport"] },
  /** https://schema.org/departureBoatTerminal */
  departureBoatTerminal: { domain: ["BoatTrip"], range: ["BoatTerminal"] },
  /** https://schema.org/departureBusStop */
  departureBusStop: { domain: ["BusTrip"], range: ["BusStation", "BusStop"] },
  /** https://schema.org/departureGate */
  departureGate: { domain: ["Flight"], range: [text, xsd.string] },
  /** https://schema.org/departurePlatform */
  departurePlatform: { domain: ["TrainTrip"], range: [text, xsd.string] },
  /** https://schema.org/departureStation */
  departureStation: { domain: ["TrainTrip"], range: ["TrainStation"] },
  /** https://schema.org/departureTerminal */
  departureTerminal: { domain: ["Flight"], range: [text, xsd.string] },
  /** https://schema.org/departureTime */
  departureTime: { domain: ["Trip"], range: [dateTime, time] },
  /** https://schema.org/dependencies */
  dependencies: { domain: ["TechArticle"], range: [text, xsd.string] },
  /** https://schema.org/depth */
  depth: { domain: ["OfferShippingDetails", "Product", "ShippingConditions", "VisualArtwork"], range: ["QuantitativeValue", xsd.double, text] },
  /** https://schema.org/description */
  description: { domain: ["Thing"], range: ["TextObject", text, xsd.string] },
  /** https://schema.org/device @deprecated Superseded by availableOnDevice. */
  device: { domain: ["SoftwareApplication"], range: [text, xsd.string] },
  /** https://schema.org/diagnosis */
  diagnosis: { domain: ["DDxElement", "Patient"], range: ["MedicalCondition"] },
  /** https://schema.org/diagram */
  diagram: { domain: ["AnatomicalStructure"], range: ["ImageObject"] },
  /** https://schema.org/diet */
  diet: { domain: ["ExerciseAction"], range: ["Diet"], extends: ["instrument"] },
  /** https://schema.org/dietFeatures */
  dietFeatures: { domain: ["Diet"], range: [text, xsd.string] },
  /** https://schema.org/differentialDiagnosis */
  differentialDiagnosis: { domain: ["MedicalCondition"], range: ["DDxElement"] },
  /** https://schema.org/digitalSourceType */
  digitalSourceType: { domain: ["CreativeWork"], range: ["IPTCDigitalSourceEnumeration"] },
  /** https://schema.org/directApply */
  directApply: { domain: ["JobPosting"], range: [boolean] },
  /** https://schema.org/director */
  director: { domain: ["Clip", "CreativeWorkSeason", "Episode", "Event", "Movie", "MovieSeries", "RadioSeries", "TVSeries", "VideoGame", "VideoGameSeries", "VideoObject"], range: ["Person"] },
  /** https://schema.org/directors @deprecated Superseded by director. */
  directors: { domain: ["Clip", "Episode", "Movie", "MovieSeries", "RadioSeries", "TVSeries", "VideoGame", "VideoGameSeries", "VideoObject"], range: ["Person"] },
  /** https://schema.org/disambiguatingDescription */
  disambiguatingDescription: { domain: ["Thing"], range: [text, xsd.string], extends: ["description"] },
  /** https://schema.org/discount */
  discount: { domain: ["Order"], range: [xsd.double, text, xsd.string] },
  /** https://schema.org/discountCode */
  discountCode: { domain: ["Order"], range: [text, xsd.string] },
  /** https://schema.org/discountCurrency */
  discountCurrency: { domain: ["Order"], range: [text, xsd.string] },
  /** https://schema.org/discusses */
  discusses: { domain: ["UserComments"], range: ["CreativeWork"] },
  /** https://schema.org/discussionUrl */
  discussionUrl: { domain: ["CreativeWork"], range: [xsd.string], coerce: "@id" },
  /** https://schema.org/diseasePreventionInfo */
  diseasePreventionInfo: { domain: ["SpecialAnnouncement"], range: ["WebContent", xsd.string], coerce: "@id" },
  /** https://schema.org/diseaseSpreadStatistics */
  diseaseSpreadStatistics: { domain: ["SpecialAnnouncement"], range: ["Dataset", "Observation", "WebContent", xsd.string], coerce: "@id" },
  /** https://schema.org/displayLocation */
  displayLocation: { domain: ["CreativeWork", "Product"], range: ["Place"] },
  /** https://schema.org/dissolutionDate */
  dissolutionDate: { domain: ["Organization"], range: [date], coerce: date },
  /** https://schema.org/distance */
  distance: { domain: ["ExerciseAction", "TravelAction"], range: [xsd.double, text] },
  /** https://schema.org/distinguishingSign */
  distinguishingSign: { domain: ["DDxElement"], range: ["MedicalSignOrSymptom"] },
  /** https://schema.org/distribution */
  distribution: { domain: ["Dataset"], range: ["DataDownload"] },
  /** https://schema.org/diversityPolicy */
  diversityPolicy: { domain: ["NewsMediaOrganization", "Organization"], range: ["CreativeWork", xsd.string], coerce: "@id" },
  /** https://schema.org/diversityStaffingReport */
  diversityStaffingReport: { domain: ["NewsMediaOrganization", "Organization"], range: ["Article", xsd.string], extends: ["publishingPrinciples"], coerce: "@id" },
  /** https://schema.org/documentation */
  documentation: { domain: ["WebAPI"], range: ["CreativeWork", xsd.string], coerce: "@id" },
  /** https://schema.org/doesNotShip */
  doesNotShip: { domain: ["OfferShippingDetails", "ShippingConditions", "ShippingRateSettings"], range: [boolean] },
  /** https://schema.org/domainIncludes */
  domainIncludes: { domain: ["Property"], range: ["Class"] },
  /** https://schema.org/domiciledMortgage */
  domiciledMortgage: { domain: ["MortgageLoan"], range: [boolean] },
  /** https://schema.org/doorTime */
  doorTime: { domain: ["Event"], range: [dateTime, time] },
  /** https://schema.org/dosageForm */
  dosageForm: { domain: ["Drug"], range: [text, xsd.string] },
  /** https://schema.org/doseSchedule */
  doseSchedule: { domain: ["Drug", "TherapeuticProcedure"], range: ["DoseSchedule"] },
  /** https://schema.org/doseUnit */
  doseUnit: { domain: ["DoseSchedule"], range: [text, xsd.string] },
  /** https://schema.org/doseValue */
  doseValue: { domain: ["DoseSchedule"], range: ["QualitativeValue", xsd.double] },
  /** https://schema.org/downPayment */
  downPayment: { domain: ["RepaymentSpecification"], range: ["MonetaryAmount", xsd.double] },
  /** https://schema.org/downloadUrl */
  downloadUrl: { domain: ["SoftwareApplication"], range: [xsd.string], coerce: "@id" },
  /** https://schema.org/downvoteCount */
  downvoteCount: { domain: ["Comment"], range: [xsd.integer] },
  /** https://schema.org/drainsTo */
  drainsTo: { domain: ["Vein"], range: ["Vessel"] },
  /** https://schema.org/driveWheelConfiguration */
  driveWheelConfiguration: { domain: ["Vehicle"], range: ["DriveWheelConfigurationValue", text, xsd.string] },
  /** https://schema.org/dropoffLocation */
  dropoffLocation: { domain: ["RentalCarReservation"], range: ["Place"] },
  /** https://schema.org/dropoffTime */
  dropoffTime: { domain: ["RentalCarReservation"], range: [dateTime] },
  /** https://schema.org/drug */
  drug: { domain: ["DrugClass", "MedicalCondition", "Patient", "TherapeuticProcedure"], range: ["Drug"] },
  /** https://schema.org/drugClass */
  drugClass: { domain: ["Drug"], range: ["DrugClass"] },
  /** https://schema.org/drugUnit */
  drugUnit: { domain: ["Drug", "DrugCost"], range: [text, xsd.string] },
  /** https://schema.org/duns */
  duns: { domain: ["Organization", "Person"], range: [text, xsd.string], extends: ["identifier"] },
  /** https://schema.org/duplicateTherapy */
  duplicateTherapy: { domain: ["MedicalTherapy"], range: ["MedicalTherapy"] },
  /** https://schema.org/duration */
  duration: { domain: ["Audiobook", "Episode", "Event", "MediaObject", "Movie", "MusicRecording", "MusicRelease", "QuantitativeValueDistribution", "Schedule", "ServicePeriod"], range: ["QuantitativeValue", duration] },
  /** https://schema.org/durationOfWarranty */
  durationOfWarranty: { domain: ["WarrantyPromise"], range: ["QuantitativeValue"], extends: ["duration"] },
  /** https://schema.org/duringMedia */
  duringMedia: { domain: ["HowToDirection"], range: ["MediaObject", xsd.string], coerce: "@id" },
  /** https://schema.org/earlyPrepaymentPenalty */
  earlyPrepaymentPenalty: { domain: ["RepaymentSpecification"], range: ["MonetaryAmount"] },
  /** https://schema.org/editEIDR */
  editEIDR: { domain: ["CreativeWork"], range: [text, xsd.string], extends: ["identifier"] },
  /** https://schema.org/editor */
  editor: { domain: ["CreativeWork"], range: ["Person"] },
  /** https://schema.org/eduQuestionType */
  eduQuestionType: { domain: ["Question", "SolveMathAction"], range: [text, xsd.string] },
  /** https://schema.org/educationRequirements */
  educationRequirements: { domain: ["JobPosting", "Occupation"], range: ["EducationalOccupationalCredential", text, xsd.string] },
  /** https://schema.org/educationalAlignment */
  educationalAlignment: { domain: ["CreativeWork", "LearningResource"], range: ["AlignmentObject"] },
  /** https://schema.org/educationalCredentialAwarded */
  educationalCredentialAwarded: { domain: ["Course", "EducationalOccupationalProgram"], range: ["EducationalOccupationalCredential", text, xsd.string] },
  /** https://schema.org/educationalFramework */
  educationalFramework: { domain: ["AlignmentObject"], range: [text, xsd.string] },
  /** https://schema.org/educationalLevel */
  educationalLevel: { domain: ["CreativeWork", "EducationEvent", "EducationalOccupationalCredential", "LearningResource"], range: ["DefinedTerm", text, xsd.string] },
  /** https://schema.org/educationalProgramMode */
  educationalProgramMode: { domain: ["EducationalOccupationalProgram"], range: [text, xsd.string] },
  /** https://schema.org/educationalRole */
  educationalRole: { domain: ["EducationalAudience"], range: [text, xsd.string] },
  /** https://schema.org/educationalUse */
  educationalUse: { domain: ["CreativeWork", "LearningResource"], range: ["DefinedTerm", text, xsd.string] },
  /** https://schema.org/elevation */
  elevation: { domain: ["GeoCoordinates", "GeoShape"], range: [xsd.double, text, xsd.string] },
  /** https://schema.org/eligibilityToWorkRequirement */
  eligibilityToWorkRequirement: { domain: ["JobPosting"], range: [text, xsd.string] },
  /** https://schema.org/eligibleCustomerType */
  eligibleCustomerType: { domain: ["Demand", "Offer"], range: ["BusinessEntityType"] },
  /** https://schema.org/eligibleDuration */
  eligibleDuration: { domain: ["Demand", "Offer"], range: ["QuantitativeValue"] },
  /** https://schema.org/eligibleQuantity */
  eligibleQuantity: { domain: ["Demand", "Offer", "PriceSpecification"], range: ["QuantitativeValue"] },
  /** https://schema.org/eligibleRegion */
  eligibleRegion: { domain: ["ActionAccessSpecification", "DeliveryChargeSpecification", "Demand", "Offer"], range: ["GeoShape", "Place", text, xsd.string], extends: ["areaServed"] },
  /** https://schema.org/eligibleTransactionVolume */
  eligibleTransactionVolume: { domain: ["Demand", "Offer", "PriceSpecification"], range: ["PriceSpecification"] },
  /** https://schema.org/eligibleWithSupplier */
  eligibleWithSupplier: { domain: ["FinancialIncentive"], range: ["Organization"] },
  /** https://schema.org/email */
  email: { domain: ["ContactPoint", "Organization", "Person"], range: [text, xsd.string] },
  /** https://schema.org/embedUrl */
  embedUrl: { domain: ["MediaObject"], range: [xsd.string], coerce: "@id" },
  /** https://schema.org/embeddedTextCaption */
  embeddedTextCaption: { domain: ["AudioObject", "ImageObject", "VideoObject"], range: [text, xsd.string], extends: ["caption"] },
  /** https://schema.org/emissionsCO2 */
  emissionsCO2: { domain: ["Vehicle"], range: [xsd.double] },
  /** https://schema.org/employee */
  employee: { domain: ["Organization"], range: ["Person"] },
  /** https://schema.org/employees @deprecated Superseded by employee. */
  employees: { domain: ["Organization"], range: ["Person"] },
  /** https://schema.org/employerOverview */
  employerOverview: { domain: ["JobPosting"], range: [text, xsd.string] },
  /** https://schema.org/employmentType */
  employmentType: { domain: ["JobPosting"], range: [text, xsd.string] },
  /** https://schema.org/employmentUnit */
  employmentUnit: { domain: ["JobPosting"], range: ["Organization"] },
  /** https://schema.org/encodesBioChemEntity */
  encodesBioChemEntity: { domain: ["Gene"], range: ["BioChemEntity"], inverseOf: "isEncodedByBioChemEntity" },
  /** https://schema.org/encodesCreativeWork */
  encodesCreativeWork: { domain: ["MediaObject"], range: ["CreativeWork"], inverseOf: "encoding" },
  /** https://schema.org/encoding */
  encoding: { domain: ["CreativeWork"], range: ["MediaObject"], inverseOf: "encodesCreativeWork" },
  /** https://schema.org/encodingFormat */
  encodingFormat: { domain: ["CreativeWork", "MediaObject"], range: [text, xsd.string] },
  /** https://schema.org/encodingType */
  encodingType: { domain: ["EntryPoint"], range: [text, xsd.string] },
  /** https://schema.org/encodings @deprecated Superseded by encoding. */
  encodings: { domain: ["CreativeWork"], range: ["MediaObject"] },
  /** https://schema.org/endDate */
  endDate: { domain: ["CreativeWorkSeason", "CreativeWorkSeries", "DatedMoneySpecification", "EducationalOccupationalProgram", "Event", "MerchantReturnPolicySeasonalOverride", "Role", "Schedule"], range: [dateTime, date], coerce: date },
  /** https://schema.org/endOffset */
  endOffset: { domain: ["Clip"], range: ["HyperTocEntry", xsd.double] },
  /** https://schema.org/endTime */
  endTime: { domain: ["Action", "FoodEstablishmentReservation", "InteractionCounter", "MediaObject", "Schedule"], range: [dateTime, time] },
  /** https://schema.org/endorsee */
  endorsee: { domain: ["EndorseAction"], range: ["Organization", "Person"], extends: ["participant"] },
  /** https://schema.org/endorsers */
  endorsers: { domain: ["Diet"], range: ["Organization", "Person"] },
  /** https://schema.org/energyEfficiencyScaleMax */
  energyEfficiencyScaleMax: { domain: ["EnergyConsumptionDetails"], range: ["EUEnergyEfficiencyEnumeration"] },
  /** https://schema.org/energyEfficiencyScaleMin */
  energyEfficiencyScaleMin: { domain: ["EnergyConsumptionDetails"], range: ["EUEnergyEfficiencyEnumeration"] },
  /** https://schema.org/engineDisplacement */
  engineDisplacement: { domain: ["EngineSpecification"], range: ["QuantitativeValue"] },
  /** https://schema.org/enginePower */
  enginePower: { domain: ["EngineSpecification"], range: ["QuantitativeValue"] },
  /** https://schema.org/engineType */
  engineType: { domain: ["EngineSpecification"], range: ["QualitativeValue", text, xsd.string] },
  /** https://schema.org/entertainmentBusiness */
  entertainmentBusiness: { domain: ["PerformAction"], range: ["EntertainmentBusiness"], extends: ["location"] },
  /** https://schema.org/epidemiology */
  epidemiology: { domain: ["MedicalCondition", "PhysicalActivity"], range: [text, xsd.string] },
  /** https://schema.org/episode */
  episode: { domain: ["CreativeWorkSeason", "RadioSeries", "TVSeries", "VideoGameSeries"], range: ["Episode"], extends: ["hasPart"] },
  /** https://schema.org/episodeNumber */
  episodeNumber: { domain: ["Episode"], range: [xsd.integer, text, xsd.string], extends: ["position"] },
  /** https://schema.org/episodes @deprecated Superseded by episode. */
  episodes: { domain: ["CreativeWorkSeason", "RadioSeries", "TVSeries", "VideoGameSeries"], range: ["Episode"] },
  /** https://schema.org/equal */
  equal: { domain: ["QualitativeValue"], range: ["QualitativeValue"] },
  /** https://schema.org/error */
  error: { domain: ["Action"], range: ["Thing"] },
  /** https://schema.org/errorCode */
  errorCode: { domain: ["Error"], range: ["DefinedTerm", "StatusEnumeration", xsd.integer, text, xsd.string] },
  /** https://schema.org/estimatedCost */
  estimatedCost: { domain: ["HowTo", "HowToSupply"], range: ["MonetaryAmount", text, xsd.string] },
  /** https://schema.org/estimatedFlightDuration */
  estimatedFlightDuration: { domain: ["Flight"], range: [duration, text, xsd.string] },
  /** https://schema.org/estimatedSalary */
  estimatedSalary: { domain: ["JobPosting", "Occupation"], range: ["MonetaryAmount", "MonetaryAmountDistribution", xsd.double] },
  /** https://schema.org/estimatesRiskOf */
  estimatesRiskOf: { domain: ["MedicalRiskEstimator"], range: ["MedicalEntity"] },
  /** https://schema.org/ethicsPolicy */
  ethicsPolicy: { domain: ["NewsMediaOrganization", "Organization"], range: ["CreativeWork", xsd.string], coerce: "@id" },
  /** https://schema.org/event */
  event: { domain: ["InformAction", "InviteAction", "JoinAction", "LeaveAction", "Organization", "Place", "PlayAction"], range: ["Event"] },
  /** https://schema.org/eventAttendanceMode */
  eventAttendanceMode: { domain: ["Event"], range: ["EventAttendanceModeEnumeration"] },
  /** https://schema.org/eventSchedule */
  eventSchedule: { domain: ["Event"], range: ["Schedule"] },
  /** https://schema.org/eventStatus */
  eventStatus: { domain: ["Event"], range: ["EventStatusType"] },
  /** https://schema.org/events @deprecated Superseded by event. */
  events: { domain: ["Organization", "Place"], range: ["Event"] },
  /** https://schema.org/evidenceLevel */
  evidenceLevel: { domain: ["MedicalGuideline"], range: ["MedicalEvidenceLevel"] },
  /** https://schema.org/evidenceOrigin */
  evidenceOrigin: { domain: ["MedicalGuideline"], range: [text, xsd.string] },
  /** https://schema.org/exampleOfWork */
  exampleOfWork: { domain: ["CreativeWork"], range: ["CreativeWork"], inverseOf: "workExample" },
  /** https://schema.org/exceptDate */
  exceptDate: { domain: ["Schedule"], range: [dateTime, date], coerce: date },
  /** https://schema.org/exchangeRateSpread */
  exchangeRateSpread: { domain: ["ExchangeRateSpecification"], range: ["MonetaryAmount", xsd.double] },
  /** https://schema.org/executableLibraryName */
  executableLibraryName: { domain: ["APIReference"], range: [text, xsd.string] },
  /** https://schema.org/exerciseCourse */
  exerciseCourse: { domain: ["ExerciseAction"], range: ["Place"], extends: ["location"] },
  /** https://schema.org/exercisePlan */
  exercisePlan: { domain: ["ExerciseAction"], range: ["ExercisePlan"], extends: ["instrument"] },
  /** https://schema.org/exerciseRelatedDiet */
  exerciseRelatedDiet: { domain: ["ExerciseAction"], range: ["Diet"], extends: ["instrument"] },
  /** https://schema.org/exerciseType */
  exerciseType: { domain: ["ExerciseAction", "ExercisePlan"], range: [text, xsd.string] },
  /** https://schema.org/exifData */
  exifData: { domain: ["ImageObject"], range: ["PropertyValue", text, xsd.string] },
  /** https://schema.org/expectedArrivalFrom */
  expectedArrivalFrom: { domain: ["ParcelDelivery"], range: [dateTime, date], coerce: date },
  /** https://schema.org/expectedArrivalUntil */
  expectedArrivalUntil: { domain: ["ParcelDelivery"], range: [dateTime, date], coerce: date },
  /** https://schema.org/expectedPrognosis */
  expectedPrognosis: { domain: ["MedicalCondition"], range: [text, xsd.string] },
  /** https://schema.org/expectsAcceptanceOf */
  expectsAcceptanceOf: { domain: ["ActionAccessSpecification", "ConsumeAction", "MediaSubscription"], range: ["Offer"] },
  /** https://schema.org/experienceInPlaceOfEducation */
  experienceInPlaceOfEducation: { domain: ["JobPosting"], range: [boolean] },
  /** https://schema.org/experienceRequirements */
  experienceRequirements: { domain: ["JobPosting", "Occupation"], range: ["OccupationalExperienceRequirements", text, xsd.string] },
  /** https://schema.org/expertConsiderations */
  expertConsiderations: { domain: ["Diet"], range: [text, xsd.string] },
  /** https://schema.org/expires */
  expires: { domain: ["Certification", "CreativeWork"], range: [dateTime, date], coerce: date },
  /** https://schema.org/expressedIn */
  expressedIn: { domain: ["Gene"], range: ["AnatomicalStructure", "AnatomicalSystem", "BioChemEntity", "DefinedTerm"] },
  /** https://schema.org/extendedAddress */
  extendedAddress: { domain: ["PostalAddress"], range: [text, xsd.string] },
  /** https://schema.org/familyName */
  familyName: { domain: ["Person"], range: [text, xsd.string] },
  /** https://schema.org/fatContent */
  fatContent: { domain: ["NutritionInformation"], range: [xsd.double, text] },
  /** https://schema.org/faxNumber */
  faxNumber: { domain: ["ContactPoint", "Organization", "Person", "Place"], range: [text, xsd.string] },
  /** https://schema.org/featureList */
  featureList: { domain: ["SoftwareApplication"], range: [text, xsd.string] },
  /** https://schema.org/feesAndCommissionsSpecification */
  feesAndCommissionsSpecification: { domain: ["FinancialProduct", "FinancialService"], range: [text, xsd.string] },
  /** https://schema.org/fiberContent */
  fiberContent: { domain: ["NutritionInformation"], range: [xsd.double, text] },
  /** https://schema.org/fileFormat @deprecated Superseded by encodingFormat. */
  fileFormat: { domain: ["CreativeWork"], range: [text, xsd.string] },
  /** https://schema.org/fileSize */
  fileSize: { domain: ["SoftwareApplication"], range: [text, xsd.string] },
  /** https://schema.org/financialAidEligible */
  financialAidEligible: { domain: ["Course", "EducationalOccupationalProgram"], range: ["DefinedTerm", text, xsd.string] },
  /** https://schema.org/firstAppearance */
  firstAppearance: { domain: ["Claim"], range: ["CreativeWork"], extends: ["workExample"] },
  /** https://schema.org/firstPerformance */
  firstPerformance: { domain: ["MusicComposition"], range: ["Event"] },
  /** https://schema.org/flightDistance */
  flightDistance: { domain: ["Flight"], range: [xsd.double, text, xsd.string] },
  /** https://schema.org/flightNumber */
  flightNumber: { domain: ["Flight"], range: [text, xsd.string], extends: ["identifier"] },
  /** https://schema.org/floorLevel */
  floorLevel: { domain: ["Accommodation", "LocalBusiness", "Residence"], range: [text, xsd.string] },
  /** https://schema.org/floorLimit */
  floorLimit: { domain: ["PaymentCard"], range: ["MonetaryAmount"] },
  /** https://schema.org/floorSize */
  floorSize: { domain: ["Accommodation", "FloorPlan"], range: ["QuantitativeValue"] },
  /** https://schema.org/followee */
  followee: { domain: ["FollowAction"], range: ["Organization", "Person"], extends: ["object"] },
  /** https://schema.org/follows */
  follows: { domain: ["Person"], range: ["Person"] },
  /** https://schema.org/followup */
  followup: { domain: ["MedicalProcedure"], range: [text, xsd.string] },
  /** https://schema.org/foodEstablishment */
  foodEstablishment: { domain: ["CookAction"], range: ["FoodEstablishment", "Place"], extends: ["location"] },
  /** https://schema.org/foodEvent */
  foodEvent: { domain: ["CookAction"], range: ["FoodEvent"], extends: ["location"] },
  /** https://schema.org/foodWarning */
  foodWarning: { domain: ["Drug"], range: [text, xsd.string] },
  /** https://schema.org/founder */
  founder: { domain: ["Organization"], range: ["Organization", "Person"] },
  /** https://schema.org/founders @deprecated Superseded by founder. */
  founders: { domain: ["Organization"], range: ["Person"] },
  /** https://schema.org/foundingDate */
  foundingDate: { domain: ["Organization"], range: [date], coerce: date },
  /** https://schema.org/foundingLocation */
  foundingLocation: { domain: ["Organization"], range: ["Place"] },
  /** https://schema.org/free @deprecated Superseded by isAccessibleForFree. */
  free: { domain: ["PublicationEvent"], range: [boolean] },
  /** https://schema.org/freeShippingThreshold */
  freeShippingThreshold: { domain: ["ShippingRateSettings"], range: ["DeliveryChargeSpecification", "MonetaryAmount"] },
  /** https://schema.org/frequency */
  frequency: { domain: ["DoseSchedule"], range: [text, xsd.string] },
  /** https://schema.org/fromLocation */
  fromLocation: { domain: ["ExerciseAction", "MoveAction", "TransferAction"], range: ["Place"], extends: ["location"] },
  /** https://schema.org/fuelCapacity */
  fuelCapacity: { domain: ["Vehicle"], range: ["QuantitativeValue"] },
  /** https://schema.org/fuelConsumption */
  fuelConsumption: { domain: ["Vehicle"], range: ["QuantitativeValue"] },
  /** https://schema.org/fuelEfficiency */
  fuelEfficiency: { domain: ["Vehicle"], range: ["QuantitativeValue"] },
  /** https://schema.org/fuelType */
  fuelType: { domain: ["EngineSpecification", "Vehicle"], range: ["QualitativeValue", text, xsd.string] },
  /** https://schema.org/fulfillmentType */
  fulfillmentType: { domain: ["ShippingService"], range: ["FulfillmentTypeEnumeration"] },
  /** https://schema.org/functionalClass */
  functionalClass: { domain: ["Joint"], range: ["MedicalEntity", text, xsd.string] },
  /** https://schema.org/fundedItem */
  fundedItem: { domain: ["Grant"], range: ["BioChemEntity", "CreativeWork", "Event", "MedicalEntity", "Organization", "Person", "Product"], inverseOf: "funding" },
  /** https://schema.org/funder */
  funder: { domain: ["CreativeWork", "Event", "Grant", "MonetaryGrant", "Organization", "Person"], range: ["Organization", "Person"], extends: ["sponsor"] },
  /** https://schema.org/funding */
  funding: { domain: ["BioChemEntity", "CreativeWork", "Event", "MedicalEntity", "Organization", "Person", "Product"], range: ["Grant"], inverseOf: "fundedItem" },
  /** https://schema.org/game */
  game: { domain: ["GameServer"], range: ["VideoGame"], inverseOf: "gameServer" },
  /** https://schema.org/gameAvailabilityType */
  gameAvailabilityType: { domain: ["PlayGameAction"], range: ["GameAvailabilityEnumeration", text, xsd.string] },
  /** https://schema.org/gameEdition */
  gameEdition: { domain: ["VideoGame"], range: [text, xsd.string] },
  /** https://schema.org/gameItem */
  gameItem: { domain: ["Game", "VideoGameSeries"], range: ["Thing"] },
  /** https://schema.org/gameLocation */
  gameLocation: { domain: ["Game", "VideoGameSeries"], range: ["Place", "PostalAddress", xsd.string], coerce: "@id" },
  /** https://schema.org/gamePlatform */
  gamePlatform: { domain: ["VideoGame", "VideoGameSeries"], range: ["Thing", text, xsd.string] },
  /** https://schema.org/gameServer */
  gameServer: { domain: ["VideoGame"], range: ["GameServer"], inverseOf: "game" },
  /** https://schema.org/gameTip */
  gameTip: { domain: ["VideoGame"], range: ["CreativeWork"] },
  /** https://schema.org/gender */
  gender: { domain: ["Person", "SportsTeam"], range: ["GenderType", text, xsd.string] },
  /** https://schema.org/genre */
  genre: { domain: ["BroadcastChannel", "CreativeWork", "MusicGroup"], range: ["DefinedTerm", text, xsd.string] },
  /** https://schema.org/geo */
  geo: { domain: ["Place"], range: ["GeoCoordinates", "GeoShape"] },
  /** https://schema.org/geoContains */
  geoContains: { domain: ["GeospatialGeometry", "Place"], range: ["GeospatialGeometry", "Place"] },
  /** https://schema.org/geoCoveredBy */
  geoCoveredBy: { domain: ["GeospatialGeometry", "Place"], range: ["GeospatialGeometry", "Place"] },
  /** https://schema.org/geoCovers */
  geoCovers: { domain: ["GeospatialGeometry", "Place"], range: ["GeospatialGeometry", "Place"] },
  /** https://schema.org/geoCrosses */
  geoCrosses: { domain: ["GeospatialGeometry", "Place"], range: ["GeospatialGeometry", "Place"] },
  /** https://schema.org/geoDisjoint */
  geoDisjoint: { domain: ["GeospatialGeometry", "Place"], range: ["GeospatialGeometry", "Place"] },
  /** https://schema.org/geoEquals */
  geoEquals: { domain: ["GeospatialGeometry", "Place"], range: ["GeospatialGeometry", "Place"] },
  /** https://schema.org/geoIntersects */
  geoIntersects: { domain: ["GeospatialGeometry", "Place"], range: ["GeospatialGeometry", "Place"] },
  /** https://schema.org/geoMidpoint */
  geoMidpoint: { domain: ["GeoCircle"], range: ["GeoCoordinates"] },
  /** https://schema.org/geoOverlaps */
  geoOverlaps: { domain: ["GeospatialGeometry", "Place"], range: ["GeospatialGeometry", "Place"] },
  /** https://schema.org/geoRadius */
  geoRadius: { domain: ["GeoCircle"], range: [xsd.double, text, xsd.string] },
  /** https://schema.org/geoTouches */
  geoTouches: { domain: ["GeospatialGeometry", "Place"], range: ["GeospatialGeometry", "Place"] },
  /** https://schema.org/geoWithin */
  geoWithin: { domain: ["GeospatialGeometry", "Place"], range: ["GeospatialGeometry", "Place"] },
  /** https://schema.org/geographicArea */
  geographicArea: { domain: ["Audience"], range: ["AdministrativeArea"] },
  /** https://schema.org/gettingTestedInfo */
  gettingTestedInfo: { domain: ["SpecialAnnouncement"], range: ["WebContent", xsd.string], coerce: "@id" },
  /** https://schema.org/givenName */
  givenName: { domain: ["Person"], range: [text, xsd.string] },
  /** https://schema.org/globalLocationNumber */
  globalLocationNumber: { domain: ["Organization", "Person", "Place"], range: [text, xsd.string], extends: ["identifier"] },
  /** https://schema.org/governmentBenefitsInfo */
  governmentBenefitsInfo: { domain: ["SpecialAnnouncement"], range: ["GovernmentService"] },
  /** https://schema.org/gracePeriod */
  gracePeriod: { domain: ["LoanOrCredit"], range: [duration] },
  /** https://schema.org/grantee */
  grantee: { domain: ["DigitalDocumentPermission"], range: ["Audience", "ContactPoint", "Organization", "Person"] },
  /** https://schema.org/greater */
  greater: { domain: ["QualitativeValue"], range: ["QualitativeValue"] },
  /** https://schema.org/greaterOrEqual */
  greaterOrEqual: { domain: ["QualitativeValue"], range: ["QualitativeValue"] },
  /** https://schema.org/gtin */
  gtin: { domain: ["Demand", "Offer", "Product"], range: [text, xsd.string], extends: ["identifier"] },
  /** https://schema.org/gtin12 */
  gtin12: { domain: ["Demand", "Offer", "Product"], range: [text, xsd.string], extends: ["gtin", "identifier"] },
  /** https://schema.org/gtin13 */
  gtin13: { domain: ["Demand", "Offer", "Product"], range: [text, xsd.string], extends: ["gtin", "identifier"] },
  /** https://schema.org/gtin14 */
  gtin14: { domain: ["Demand", "Offer", "Product"], range: [text, xsd.string], extends: ["gtin", "identifier"] },
  /** https://schema.org/gtin8 */
  gtin8: { domain: ["Demand", "Offer", "Product"], range: [text, xsd.string], extends: ["gtin", "identifier"] },
  /** https://schema.org/guideline */
  guideline: { domain: ["MedicalEntity"], range: ["MedicalGuideline"] },
  /** https://schema.org/guidelineDate */
  guidelineDate: { domain: ["MedicalGuideline"], range: [date], coerce: date },
  /** https://schema.org/guidelineSubject */
  guidelineSubject: { domain: ["MedicalGuideline"], range: ["MedicalEntity"] },
  /** https://schema.org/handlingTime */
  handlingTime: { domain: ["ShippingDeliveryTime", "ShippingService"], range: ["QuantitativeValue", "ServicePeriod"], extends: ["duration"] },
  /** https://schema.org/hasAdultConsideration */
  hasAdultConsideration: { domain: ["Offer", "Product"], range: ["AdultOrientedEnumeration"] },
  /** https://schema.org/hasBioChemEntityPart */
  hasBioChemEntityPart: { domain: ["BioChemEntity"], range: ["BioChemEntity"], inverseOf: "isPartOfBioChemEntity" },
  /** https://schema.org/hasBioPolymerSequence */
  hasBioPolymerSequence: { domain: ["Gene", "Protein"], range: [text, xsd.string], extends: ["hasRepresentation"] },
  /** https://schema.org/hasBroadcastChannel */
  hasBroadcastChannel: { domain: ["BroadcastService"], range: ["BroadcastChannel"], inverseOf: "providesBroadcastService" },
  /** https://schema.org/hasCategoryCode */
  hasCategoryCode: { domain: ["CategoryCodeSet"], range: ["CategoryCode"], extends: ["hasDefinedTerm"] },
  /** https://schema.org/hasCertification */
  hasCertification: { domain: ["Organization", "Person", "Place", "Product", "Service"], range: ["Certification"] },
  /** https://schema.org/hasCourse */
  hasCourse: { domain: ["EducationalOccupationalProgram"], range: ["Course"] },
  /** https://schema.org/hasCourseInstance */
  hasCourseInstance: { domain: ["Course"], range: ["CourseInstance"] },
  /** https://schema.org/hasCredential */
  hasCredential: { domain: ["Organization", "Person"], range: ["Credential"] },
  /** https://schema.org/hasDefinedTerm */
  hasDefinedTerm: { domain: ["DefinedTermSet", "Taxon"], range: ["DefinedTerm"] },
  /** https://schema.org/hasDeliveryMethod */
  hasDeliveryMethod: { domain: ["DeliveryEvent", "ParcelDelivery"], range: ["DeliveryMethod"] },
  /** https://schema.org/hasDigitalDocumentPermission */
  hasDigitalDocumentPermission: { domain: ["DigitalDocument"], range: ["DigitalDocumentPermission"] },
  /** https://schema.org/hasDriveThroughService */
  hasDriveThroughService: { domain: ["Place"], range: [boolean] },
  /** https://schema.org/hasEnergyConsumptionDetails */
  hasEnergyConsumptionDetails: { domain: ["Product"], range: ["EnergyConsumptionDetails"] },
  /** https://schema.org/hasEnergyEfficiencyCategory */
  hasEnergyEfficiencyCategory: { domain: ["EnergyConsumptionDetails"], range: ["EnergyEfficiencyEnumeration"] },
  /** https://schema.org/hasGS1DigitalLink */
  hasGS1DigitalLink: { domain: ["Offer", "Organization", "Place", "Product"], range: [xsd.string], extends: ["identifier"], coerce: "@id" },
  /** https://schema.org/hasHealthAspect */
  hasHealthAspect: { domain: ["HealthTopicContent"], range: ["HealthAspectEnumeration"] },
  /** https://schema.org/hasMap */
  hasMap: { domain: ["Place"], range: ["Map", xsd.string], coerce: "@id" },
  /** https://schema.org/hasMeasurement */
  hasMeasurement: { domain: ["Certification", "Offer", "Product", "SizeSpecification"], range: ["QuantitativeValue"] },
  /** https://schema.org/hasMemberProgram */
  hasMemberProgram: { domain: ["Organization"], range: ["MemberProgram"] },
  /** https://schema.org/hasMenu */
  hasMenu: { domain: ["FoodEstablishment"], range: ["Menu", text, xsd.string] },
  /** https://schema.org/hasMenuItem */
  hasMenuItem: { domain: ["Menu", "MenuSection"], range: ["MenuItem"] },
  /** https://schema.org/hasMenuSection */
  hasMenuSection: { domain: ["Menu", "MenuSection"], range: ["MenuSection"] },
  /** https://schema.org/hasMerchantReturnPolicy */
  hasMerchantReturnPolicy: { domain: ["Offer", "Organization", "Product"], range: ["MerchantReturnPolicy"] },
  /** https://schema.org/hasMolecularFunction */
  hasMolecularFunction: { domain: ["BioChemEntity"], range: ["DefinedTerm", "PropertyValue", xsd.string], coerce: "@id" },
  /** https://schema.org/hasOccupation */
  hasOccupation: { domain: ["Person"], range: ["Occupation"] },
  /** https://schema.org/hasOfferCatalog */
  hasOfferCatalog: { domain: ["Organization", "Person", "Service"], range: ["OfferCatalog"] },
  /** https://schema.org/hasPOS */
  hasPOS: { domain: ["Organization", "Person"], range: ["Place"] },
  /** https://schema.org/hasPart */
  hasPart: { domain: ["CreativeWork"], range: ["CreativeWork"], inverseOf: "isPartOf" },
  /** https://schema.org/hasParticipationOffer */
  hasParticipationOffer: { domain: ["Event"], range: ["Offer"] },
  /** https://schema.org/hasRepresentation */
  hasRepresentation: { domain: ["BioChemEntity"], range: ["PropertyValue", text, xsd.string] },
  /** https://schema.org/hasShippingService */
  hasShippingService: { domain: ["OfferShippingDetails", "Organization"], range: ["ShippingService"] },
  /** https://schema.org/hasSponsorshipOffer */
  hasSponsorshipOffer: { domain: ["Event"], range: ["Offer"] },
  /** https://schema.org/hasStore */
  hasStore: { domain: ["OnlineMarketplace"], range: ["OnlineStore"] },
  /** https://schema.org/hasTierBenefit */
  hasTierBenefit: { domain: ["MemberProgramTier"], range: ["TierBenefitEnumeration"] },
  /** https://schema.org/hasTierRequirement */
  hasTierRequirement: { domain: ["MemberProgramTier"], range: ["CreditCard", "MonetaryAmount", "UnitPriceSpecification", text, xsd.string] },
  /** https://schema.org/hasTiers */
  hasTiers: { domain: ["MemberProgram"], range: ["MemberProgramTier"], inverseOf: "isTierOf" },
  /** https://schema.org/hasVariant */
  hasVariant: { domain: ["ProductGroup"], range: ["Product"], inverseOf: "isVariantOf" },
  /** https://schema.org/headline */
  headline: { domain: ["CreativeWork"], range: [text, xsd.string] },
  /** https://schema.org/healthCondition */
  healthCondition: { domain: ["MedicalStudy", "Patient", "PeopleAudience"], range: ["MedicalCondition"] },
  /** https://schema.org/healthPlanCoinsuranceOption */
  healthPlanCoinsuranceOption: { domain: ["HealthPlanCostSharingSpecification"], range: [text, xsd.string] },
  /** https://schema.org/healthPlanCoinsuranceRate */
  healthPlanCoinsuranceRate: { domain: ["HealthPlanCostSharingSpecification"], range: [xsd.double] },
  /** https://schema.org/healthPlanCopay */
  healthPlanCopay: { domain: ["HealthPlanCostSharingSpecification"], range: ["PriceSpecification"] },
  /** https://schema.org/healthPlanCopayOption */
  healthPlanCopayOption: { domain: ["HealthPlanCostSharingSpecification"], range: [text, xsd.string] },
  /** https://schema.org/healthPlanCostSharing */
  healthPlanCostSharing: { domain: ["HealthPlanFormulary", "HealthPlanNetwork"], range: ["HealthPlanCostSharingSpecification", boolean] },
  /** https://schema.org/healthPlanDrugOption */
  healthPlanDrugOption: { domain: ["HealthInsurancePlan"], range: [text, xsd.string] },
  /** https://schema.org/healthPlanDrugTier */
  healthPlanDrugTier: { domain: ["HealthInsurancePlan", "HealthPlanFormulary"], range: [text, xsd.string] },
  /** https://schema.org/healthPlanId */
  healthPlanId: { domain: ["HealthInsurancePlan"], range: [text, xsd.string] },
  /** https://schema.org/healthPlanMarketingUrl */
  healthPlanMarketingUrl: { domain: ["HealthInsurancePlan"], range: [xsd.string], coerce: "@id" },
  /** https://schema.org/healthPlanNetworkId */
  healthPlanNetworkId: { domain: ["HealthPlanNetwork", "MedicalOrganization"], range: [text, xsd.string] },
  /** https://schema.org/healthPlanNetworkTier */
  healthPlanNetworkTier: { domain: ["HealthPlanNetwork"], range: [text, xsd.string] },
  /** https://schema.org/healthPlanPharmacyCategory */
  healthPlanPharmacyCategory: { domain: ["HealthPlanCostSharingSpecification"], range: [text, xsd.string] },
  /** https://schema.org/healthcareReportingData */
  healthcareReportingData: { domain: ["Hospital"], range: ["CDCPMDRecord", "Dataset"] },
  /** https://schema.org/height */
  height: { domain: ["MediaObject", "OfferShippingDetails", "Person", "Product", "ShippingConditions", "VisualArtwork"], range: ["QuantitativeValue", xsd.double, text] },
  /** https://schema.org/highPrice */
  highPrice: { domain: ["AggregateOffer"], range: [xsd.double, text, xsd.string] },
  /** https://schema.org/hiringOrganization */
  hiringOrganization: { domain: ["JobPosting"], range: ["Organization", "Person"] },
  /** https://schema.org/holdingArchive */
  holdingArchive: { domain: ["ArchiveComponent"], range: ["ArchiveOrganization"], inverseOf: "archiveHeld" },
  /** https://schema.org/homeLocation */
  homeLocation: { domain: ["Person"], range: ["ContactPoint", "Place"], extends: ["location"] },
  /** https://schema.org/homeTeam */
  homeTeam: { domain: ["SportsEvent"], range: ["Person", "SportsTeam"], extends: ["competitor"] },
  /** https://schema.org/honorificPrefix */
  honorificPrefix: { domain: ["Person"], range: [text, xsd.string] },
  /** https://schema.org/honorificSuffix */
  honorificSuffix: { domain: ["Person"], range: [text, xsd.string] },
  /** https://schema.org/hospitalAffiliation */
  hospitalAffiliation: { domain: ["Physician"], range: ["Hospital"] },
  /** https://schema.org/hostingOrganization */
  hostingOrganization: { domain: ["MemberProgram", "ProgramMembership"], range: ["Organization"] },
  /** https://schema.org/hoursAvailable */
  hoursAvailable: { domain: ["ContactPoint", "LocationFeatureSpecification", "Service"], range: ["OpeningHoursSpecification"] },
  /** https://schema.org/howPerformed */
  howPerformed: { domain: ["MedicalProcedure"], range: [text, xsd.string] },
  /** https://schema.org/httpMethod */
  httpMethod: { domain: ["EntryPoint"], range: [text, xsd.string] },
  /** https://schema.org/iataCode */
  iataCode: { domain: ["Airline", "Airport"], range: [text, xsd.string] },
  /** https://schema.org/icaoCode */
  icaoCode: { domain: ["Airport"], range: [text, xsd.string] },
  /** https://schema.org/identifier */
  identifier: { domain: ["Thing"], range: ["PropertyValue", text, xsd.string] },
  /** https://schema.org/identifyingExam */
  identifyingExam: { domain: ["MedicalSign"], range: ["PhysicalExam"] },
  /** https://schema.org/identifyingTest */
  identifyingTest: { domain: ["MedicalSign"], range: ["MedicalTest"] },
  /** https://schema.org/illustrator */
  illustrator: { domain: ["Book"], range: ["Person"] },
  /** https://schema.org/image */
  image: { domain: ["Thing"], range: ["ImageObject", xsd.string], coerce: "@id" },
  /** https://schema.org/imagingTechnique */
  imagingTechnique: { domain: ["ImagingTest"], range: ["MedicalImagingTechnique"] },
  /** https://schema.org/inAlbum */
  inAlbum: { domain: ["MusicRecording"], range: ["MusicAlbum"] },
  /** https://schema.org/inBroadcastLineup */
  inBroadcastLineup: { domain: ["BroadcastChannel"], range: ["CableOrSatelliteService"] },
  /** https://schema.org/inChI */
  inChI: { domain: ["MolecularEntity"], range: [text, xsd.string], extends: ["hasRepresentation"] },
  /** https://schema.org/inChIKey */
  inChIKey: { domain: ["MolecularEntity"], range: [text, xsd.string], extends: ["hasRepresentation"] },
  /** https://schema.org/inCodeSet */
  inCodeSet: { domain: ["CategoryCode"], range: ["CategoryCodeSet", xsd.string], extends: ["inDefinedTermSet"], coerce: "@id" },
  /** https://schema.org/inDefinedTermSet */
  inDefinedTermSet: { domain: ["DefinedTerm"], range: ["DefinedTermSet", xsd.string], extends: ["isPartOf"], coerce: "@id" },
  /** https://schema.org/inLanguage */
  inLanguage: { domain: ["BroadcastService", "CommunicateAction", "CreativeWork", "Event", "LinkRole", "PronounceableText", "WriteAction"], range: ["Language", text, xsd.string] },
  /** https://schema.org/inPlaylist */
  inPlaylist: { domain: ["MusicRecording"], range: ["MusicPlaylist"] },
  /** https://schema.org/inProductGroupWithID */
  inProductGroupWithID: { domain: ["Product"], range: [text, xsd.string] },
  /** https://schema.org/inStoreReturnsOffered */
  inStoreReturnsOffered: { domain: ["MerchantReturnPolicy"], range: [boolean] },
  /** https://schema.org/inSupportOf */
  inSupportOf: { domain: ["Thesis"], range: [text, xsd.string] },
  /** https://schema.org/incentiveAmount */
  incentiveAmount: { domain: ["FinancialIncentive"], range: ["LoanOrCredit", "QuantitativeValue", "UnitPriceSpecification"] },
  /** https://schema.org/incentiveCompensation */
  incentiveCompensation: { domain: ["JobPosting"], range: [text, xsd.string] },
  /** https://schema.org/incentiveStatus */
  incentiveStatus: { domain: ["FinancialIncentive"], range: ["IncentiveStatus"] },
  /** https://schema.org/incentiveType */
  incentiveType: { domain: ["FinancialIncentive"], range: ["IncentiveType"] },
  /** https://schema.org/incentives @deprecated Superseded by incentiveCompensation. */
  incentives: { domain: ["JobPosting"], range: [text, xsd.string] },
  /** https://schema.org/incentivizedItem */
  incentivizedItem: { domain: ["FinancialIncentive"], range: ["DefinedTerm", "Product"] },
  /** https://schema.org/includedComposition */
  includedComposition: { domain: ["MusicComposition"], range: ["MusicComposition"] },
  /** https://schema.org/includedDataCatalog @deprecated Superseded by includedInDataCatalog. */
  includedDataCatalog: { domain: ["Dataset"], range: ["DataCatalog"] },
  /** https://schema.org/includedInDataCatalog */
  includedInDataCatalog: { domain: ["Dataset"], range: ["DataCatalog"], inverseOf: "dataset" },
  /** https://schema.org/includedInHealthInsurancePlan */
  includedInHealthInsurancePlan: { domain: ["Drug"], range: ["HealthInsurancePlan"] },
  /** https://schema.org/includedRiskFactor */
  includedRiskFactor: { domain: ["MedicalRiskEstimator"], range: ["MedicalRiskFactor"] },
  /** https://schema.org/includesAttraction */
  includesAttraction: { domain: ["TouristDestination"], range: ["TouristAttraction"] },
  /** https://schema.org/includesHealthPlanFormulary */
  includesHealthPlanFormulary: { domain: ["HealthInsurancePlan"], range: ["HealthPlanFormulary"] },
  /** https://schema.org/includesHealthPlanNetwork */
  includesHealthPlanNetwork: { domain: ["HealthInsurancePlan"], range: ["HealthPlanNetwork"] },
  /** https://schema.org/includesObject */
  includesObject: { domain: ["Demand", "Offer", "ProductCollection"], range: ["TypeAndQuantityNode"] },
  /** https://schema.org/incomeLimit */
  incomeLimit: { domain: ["FinancialIncentive"], range: ["MonetaryAmount", text, xsd.string] },
  /** https://schema.org/increasesRiskOf */
  increasesRiskOf: { domain: ["MedicalRiskFactor"], range: ["MedicalEntity"] },
  /** https://schema.org/industry */
  industry: { domain: ["JobPosting"], range: ["DefinedTerm", text, xsd.string] },
  /** https://schema.org/ineligibleRegion */
  ineligibleRegion: { domain: ["ActionAccessSpecification", "DeliveryChargeSpecification", "Demand", "MediaObject", "Offer"], range: ["GeoShape", "Place", text, xsd.string] },
  /** https://schema.org/infectiousAgent */
  infectiousAgent: { domain: ["InfectiousDisease"], range: [text, xsd.string] },
  /** https://schema.org/infectiousAgentClass */
  infectiousAgentClass: { domain: ["InfectiousDisease"], range: ["InfectiousAgentClass"] },
  /** https://schema.org/ingredients @deprecated Superseded by recipeIngredient. */
  ingredients: { domain: ["Recipe"], range: [text, xsd.string], extends: ["supply"] },
  /** https://schema.org/inker */
  inker: { domain: ["ComicIssue", "ComicStory", "VisualArtwork"], range: ["Person"] },
  /** https://schema.org/insertion */
  insertion: { domain: ["Muscle"], range: ["AnatomicalStructure"] },
  /** https://schema.org/installUrl */
  installUrl: { domain: ["SoftwareApplication"], range: [xsd.string], coerce: "@id" },
  /** https://schema.org/instructor */
  instructor: { domain: ["CourseInstance"], range: ["Person"] },
  /** https://schema.org/instrument */
  instrument: { domain: ["Action"], range: ["Thing"] },
  /** https://schema.org/intensity */
  intensity: { domain: ["ExercisePlan"], range: ["QuantitativeValue", text, xsd.string] },
  /** https://schema.org/interactingDrug */
  interactingDrug: { domain: ["Drug"], range: ["Drug"] },
  /** https://schema.org/interactionCount @deprecated Superseded by interactionStatistic. */
  interactionCount: {},
  /** https://schema.org/interactionService */
  interactionService: { domain: ["InteractionCounter"], range: ["SoftwareApplication", "WebSite"] },
  /** https://schema.org/interactionStatistic */
  interactionStatistic: { domain: ["CreativeWork", "Organization", "Person"], range: ["InteractionCounter"] },
  /** https://schema.org/interactionType */
  interactionType: { domain: ["InteractionCounter"], range: ["Action"] },
  /** https://schema.org/interactivityType */
  interactivityType: { domain: ["CreativeWork"], range: [text, xsd.string] },
  /** https://schema.org/interestRate */
  interestRate: { domain: ["FinancialProduct"], range: ["QuantitativeValue", xsd.double] },
  /** https://schema.org/interpretedAsClaim */
  interpretedAsClaim: { domain: ["CreativeWork", "MediaObject"], range: ["Claim"], extends: ["description"] },
  /** https://schema.org/inventoryLevel */
  inventoryLevel: { domain: ["Demand", "Offer", "SomeProducts"], range: ["QuantitativeValue"] },
  /** https://schema.org/inverseOf */
  inverseOf: { domain: ["Property"], range: ["Property"] },
  /** https://schema.org/isAcceptingNewPatients */
  isAcceptingNewPatients: { domain: ["MedicalOrganization"], range: [boolean] },
  /** https://schema.org/isAccessibleForFree */
  isAccessibleForFree: { domain: ["CreativeWork", "Event", "Place"], range: [boolean] },
  /** https://schema.org/isAccessoryOrSparePartFor */
  isAccessoryOrSparePartFor: { domain: ["Product"], range: ["Product"] },
  /** https://schema.org/isAvailableGenerically */
  isAvailableGenerically: { domain: ["Drug"], range: [boolean] },
  /** https://schema.org/isBasedOn */
  isBasedOn: { domain: ["CreativeWork"], range: ["CreativeWork", "Product", xsd.string], coerce: "@id" },
  /** https://schema.org/isBasedOnUrl @deprecated Superseded by isBasedOn. */
  isBasedOnUrl: { domain: ["CreativeWork"], range: ["CreativeWork", "Product", xsd.string], coerce: "@id" },
  /** https://schema.org/isConsumableFor */
  isConsumableFor: { domain: ["Product"], range: ["Product"] },
  /** https://schema.org/isEncodedByBioChemEntity */
  isEncodedByBioChemEntity: { domain: ["BioChemEntity"], range: ["Gene"], inverseOf: "encodesBioChemEntity" },
  /** https://schema.org/isFamilyFriendly */
  isFamilyFriendly: { domain: ["CreativeWork", "Offer", "Product"], range: [boolean] },
  /** https://schema.org/isGift */
  isGift: { domain: ["Order"], range: [boolean] },
  /** https://schema.org/isInvolvedInBiologicalProcess */
  isInvolvedInBiologicalProcess: { domain: ["BioChemEntity"], range: ["DefinedTerm", "PropertyValue", xsd.string], coerce: "@id" },
  /** https://schema.org/isLiveBroadcast */
  isLiveBroadcast: { domain: ["BroadcastEvent"], range: [boolean] },
  /** https://schema.org/isLocatedInSubcellularLocation */
  isLocatedInSubcellularLocation: { domain: ["BioChemEntity"], range: ["DefinedTerm", "PropertyValue", xsd.string], coerce: "@id" },
  /** https://schema.org/isPartOf */
  isPartOf: { domain: ["CreativeWork"], range: ["CreativeWork", xsd.string], inverseOf: "hasPart", coerce: "@id" },
  /** https://schema.org/isPartOfBioChemEntity */
  isPartOfBioChemEntity: { domain: ["BioChemEntity"], range: ["BioChemEntity"], inverseOf: "hasBioChemEntityPart" },
  /** https://schema.org/isPlanForApartment */
  isPlanForApartment: { domain: ["FloorPlan"], range: ["Accommodation"] },
  /** https://schema.org/isProprietary */
  isProprietary: { domain: ["DietarySupplement", "Drug"], range: [boolean] },
  /** https://schema.org/isRelatedTo */
  isRelatedTo: { domain: ["Product", "Service"], range: ["Product", "Service"] },
  /** https://schema.org/isResizable */
  isResizable: { domain: ["3DModel"], range: [boolean] },
  /** https://schema.org/isSimilarTo */
  isSimilarTo: { domain: ["Product", "Service"], range: ["Product", "Service"] },
  /** https://schema.org/isStoreOn */
  isStoreOn: { domain: ["OnlineStore"], range: ["OnlineMarketplace"] },
  /** https://schema.org/isTierOf */
  isTierOf: { domain: ["MemberProgramTier"], range: ["MemberProgram"], inverseOf: "hasTiers" },
  /** https://schema.org/isUnlabelledFallback */
  isUnlabelledFallback: { domain: ["ShippingRateSettings"], range: [boolean] },
  /** https://schema.org/isVariantOf */
  isVariantOf: { domain: ["Product", "ProductModel"], range: ["ProductGroup", "ProductModel"], inverseOf: "hasVariant" },
  /** https://schema.org/isbn */
  isbn: { domain: ["Book"], range: [text, xsd.string], extends: ["identifier"] },
  /** https://schema.org/isicV4 */
  isicV4: { domain: ["Organization", "Person", "Place"], range: [text, xsd.string] },
  /** https://schema.org/iso6523Code */
  iso6523Code: { domain: ["Organization"], range: [text, xsd.string] },
  /** https://schema.org/isrcCode */
  isrcCode: { domain: ["MusicRecording"], range: [text, xsd.string] },
  /** https://schema.org/issn */
  issn: { domain: ["Blog", "CreativeWorkSeries", "Dataset", "WebSite"], range: [text, xsd.string], extends: ["identifier"] },
  /** https://schema.org/issueNumber */
  issueNumber: { domain: ["PublicationIssue"], range: [xsd.integer, text, xsd.string], extends: ["position"] },
  /** https://schema.org/issuedBy */
  issuedBy: { domain: ["Certification", "Permit", "Ticket"], range: ["Organization"] },
  /** https://schema.org/issuedThrough */
  issuedThrough: { domain: ["Permit"], range: ["Service"] },
  /** https://schema.org/iswcCode */
  iswcCode: { domain: ["MusicComposition"], range: [text, xsd.string] },
  /** https://schema.org/item */
  item: { domain: ["DataFeedItem", "ListItem"], range: ["Thing"] },
  /** https://schema.org/itemCondition */
  itemCondition: { domain: ["Demand", "MerchantReturnPolicy", "Offer", "Product"], range: ["OfferItemCondition"] },
  /** https://schema.org/itemDefectReturnFees */
  itemDefectReturnFees: { domain: ["MerchantReturnPolicy"], range: ["ReturnFeesEnumeration"] },
  /** https://schema.org/itemDefectReturnLabelSource */
  itemDefectReturnLabelSource: { domain: ["MerchantReturnPolicy"], range: ["ReturnLabelSourceEnumeration"] },
  /** https://schema.org/itemDefectReturnShippingFeesAmount */
  itemDefectReturnShippingFeesAmount: { domain: ["MerchantReturnPolicy"], range: ["MonetaryAmount"] },
  /** https://schema.org/itemListElement */
  itemListElement: { domain: ["ItemList"], range: ["ListItem", "Thing", text, xsd.string] },
  /** https://schema.org/itemListOrder */
  itemListOrder: { domain: ["ItemList"], range: ["ItemListOrderType", text, xsd.string] },
  /** https://schema.org/itemLocation */
  itemLocation: { domain: ["ArchiveComponent"], range: ["Place", "PostalAddress", text, xsd.string], extends: ["location"] },
  /** https://schema.org/itemOffered */
  itemOffered: { domain: ["Demand", "Offer"], range: ["AggregateOffer", "CreativeWork", "Event", "MenuItem", "Product", "Service", "Trip"], inverseOf: "offers" },
  /** https://schema.org/itemReviewed */
  itemReviewed: { domain: ["AggregateRating", "Review"], range: ["Thing"] },
  /** https://schema.org/itemShipped */
  itemShipped: { domain: ["ParcelDelivery"], range: ["Product"] },
  /** https://schema.org/itinerary */
  itinerary: { domain: ["Trip"], range: ["ItemList", "Place"] },
  /** https://schema.org/iupacName */
  iupacName: { domain: ["MolecularEntity"], range: [text, xsd.string] },
  /** https://schema.org/jobBenefits */
  jobBenefits: { domain: ["JobPosting"], range: [text, xsd.string] },
  /** https://schema.org/jobDuration */
  jobDuration: { domain: ["JobPosting"], range: ["QuantitativeValue", duration] },
  /** https://schema.org/jobImmediateStart */
  jobImmediateStart: { domain: ["JobPosting"], range: [boolean] },
  /** https://schema.org/jobLocation */
  jobLocation: { domain: ["JobPosting"], range: ["Place"] },
  /** https://schema.org/jobLocationType */
  jobLocationType: { domain: ["JobPosting"], range: [text, xsd.string] },
  /** https://schema.org/jobStartDate */
  jobStartDate: { domain: ["JobPosting"], range: [date, text, xsd.string] },
  /** https://schema.org/jobTitle */
  jobTitle: { domain: ["Person"], range: ["DefinedTerm", text, xsd.string] },
  /** https://schema.org/jurisdiction */
  jurisdiction: { domain: ["GovernmentService", "Legislation"], range: ["AdministrativeArea", text, xsd.string] },
  /** https://schema.org/keywords */
  keywords: { domain: ["CreativeWork", "Event", "Organization", "Place", "Product"], range: ["DefinedTerm", text, xsd.string] },
  /** https://schema.org/knownVehicleDamages */
  knownVehicleDamages: { domain: ["Vehicle"], range: [text, xsd.string] },
  /** https://schema.org/knows */
  knows: { domain: ["Person"], range: ["Person"] },
  /** https://schema.org/knowsAbout */
  knowsAbout: { domain: ["Organization", "Person"], range: ["Thing", text, xsd.string] },
  /** https://schema.org/knowsLanguage */
  knowsLanguage: { domain: ["Organization", "Person"], range: ["Language", text, xsd.string] },
  /** https://schema.org/labelDetails */
  labelDetails: { domain: ["Drug"], range: [xsd.string], coerce: "@id" },
  /** https://schema.org/landlord */
  landlord: { domain: ["RentAction"], range: ["Organization", "Person"], extends: ["participant"] },
  /** https://schema.org/language @deprecated Superseded by inLanguage. */
  language: { domain: ["CommunicateAction", "WriteAction"], range: ["Language"], extends: ["instrument"] },
  /** https://schema.org/lastReviewed */
  lastReviewed: { domain: ["WebPage"], range: [date], coerce: date },
  /** https://schema.org/latitude */
  latitude: { domain: ["GeoCoordinates", "Place"], range: [xsd.double, text, xsd.string] },
  /** https://schema.org/layoutImage */
  layoutImage: { domain: ["FloorPlan"], range: ["ImageObject", xsd.string], extends: ["image"], coerce: "@id" },
  /** https://schema.org/learningResourceType */
  learningResourceType: { domain: ["CreativeWork", "LearningResource"], range: ["DefinedTerm", text, xsd.string] },
  /** https://schema.org/leaseLength */
  leaseLength: { domain: ["Accommodation", "Offer", "RealEstateListing"], range: ["QuantitativeValue", duration] },
  /** https://schema.org/legalAddress */
  legalAddress: { domain: ["Organization"], range: ["PostalAddress"] },
  /** https://schema.org/legalName */
  legalName: { domain: ["Organization"], range: [text, xsd.string] },
  /** https://schema.org/legalRepresentative */
  legalRepresentative: { domain: ["Organization"], range: ["Person"] },
  /** https://schema.org/legalStatus */
  legalStatus: { domain: ["DietarySupplement", "Drug", "MedicalEntity"], range: ["DrugLegalStatus", "MedicalEnumeration", text, xsd.string] },
  /** https://schema.org/legislationAmends */
  legislationAmends: { domain: ["Legislation"], range: ["Legislation"], extends: ["legislationChanges"] },
  /** https://schema.org/legislationApplies */
  legislationApplies: { domain: ["Legislation"], range: ["Legislation"] },
  /** https://schema.org/legislationChanges */
  legislationChanges: { domain: ["Legislation"], range: ["Legislation"] },
  /** https://schema.org/legislationCommences */
  legislationCommences: { domain: ["Legislation"], range: ["Legislation"], extends: ["legislationChanges"] },
  /** https://schema.org/legislationConsolidates */
  legislationConsolidates: { domain: ["Legislation"], range: ["Legislation"] },
  /** https://schema.org/legislationCorrects */
  legislationCorrects: { domain: ["Legislation"], range: ["Legislation"] },
  /** https://schema.org/legislationCountersignedBy */
  legislationCountersignedBy: { domain: ["Legislation"], range: ["Organization", "Person"] },
  /** https://schema.org/legislationDate */
  legislationDate: { domain: ["Legislation"], range: [date], extends: ["dateCreated"], coerce: date },
  /** https://schema.org/legislationDateOfApplicability */
  legislationDateOfApplicability: { domain: ["Legislation"], range: [date], coerce: date },
  /** https://schema.org/legislationDateVersion */
  legislationDateVersion: { domain: ["Legislation"], range: [date], coerce: date },
  /** https://schema.org/legislationEnsuresImplementationOf */
  legislationEnsuresImplementationOf: { domain: ["Legislation"], range: ["Legislation"], extends: ["legislationApplies"] },
  /** https://schema.org/legislationIdentifier */
  legislationIdentifier: { domain: ["Legislation"], range: [text, xsd.string], extends: ["identifier"] },
  /** https://schema.org/legislationJurisdiction */
  legislationJurisdiction: { domain: ["Legislation"], range: ["AdministrativeArea", text, xsd.string], extends: ["jurisdiction", "spatialCoverage"] },
  /** https://schema.org/legislationLegalForce */
  legislationLegalForce: { domain: ["Legislation"], range: ["LegalForceStatus"] },
  /** https://schema.org/legislationLegalValue */
  legislationLegalValue: { domain: ["LegislationObject"], range: ["LegalValueLevel"] },
  /** https://schema.org/legislationPassedBy */
  legislationPassedBy: { domain: ["Legislation"], range: ["Organization", "Person"], extends: ["creator"] },
  /** https://schema.org/legislationRepeals */
  legislationRepeals: { domain: ["Legislation"], range: ["Legislation"], extends: ["legislationChanges"] },
  /** https://schema.org/legislationResponsible */
  legislationResponsible: { domain: ["Legislation"], range: ["Organization", "Person"] },
  /** https://schema.org/legislationTransposes */
  legislationTransposes: { domain: ["Legislation"], range: ["Legislation"], extends: ["legislationApplies"] },
  /** https://schema.org/legislationType */
  legislationType: { domain: ["Legislation"], range: ["CategoryCode", text, xsd.string], extends: ["genre"] },
  /** https://schema.org/leiCode */
  leiCode: { domain: ["Organization"], range: [text, xsd.string], extends: ["identifier"] },
  /** https://schema.org/lender */
  lender: { domain: ["BorrowAction"], range: ["Organization", "Person"], extends: ["participant"] },
  /** https://schema.org/lesser */
  lesser: { domain: ["QualitativeValue"], range: ["QualitativeValue"] },
  /** https://schema.org/lesserOrEqual */
  lesserOrEqual: { domain: ["QualitativeValue"], range: ["QualitativeValue"] },
  /** https://schema.org/letterer */
  letterer: { domain: ["ComicIssue", "ComicStory", "VisualArtwork"], range: ["Person"] },
  /** https://schema.org/license */
  license: { domain: ["CreativeWork"], range: ["CreativeWork", xsd.string], coerce: "@id" },
  /** https://schema.org/lifeEvent */
  lifeEvent: { domain: ["Person"], range: ["Event"] },
  /** https://schema.org/line */
  line: { domain: ["GeoShape"], range: [text, xsd.string] },
  /** https://schema.org/linkRelationship */
  linkRelationship: { domain: ["LinkRole"], range: [text, xsd.string] },
  /** https://schema.org/liveBlogUpdate */
  liveBlogUpdate: { domain: ["LiveBlogPosting"], range: ["BlogPosting"] },
  /** https://schema.org/loanMortgageMandateAmount */
  loanMortgageMandateAmount: { domain: ["MortgageLoan"], range: ["MonetaryAmount"] },
  /** https://schema.org/loanPaymentAmount */
  loanPaymentAmount: { domain: ["RepaymentSpecification"], range: ["MonetaryAmount"] },
  /** https://schema.org/loanPaymentFrequency */
  loanPaymentFrequency: { domain: ["RepaymentSpecification"], range: [xsd.double] },
  /** https://schema.org/loanRepaymentForm */
  loanRepaymentForm: { domain: ["LoanOrCredit"], range: ["RepaymentSpecification"] },
  /** https://schema.org/loanTerm */
  loanTerm: { domain: ["LoanOrCredit"], range: ["QuantitativeValue"], extends: ["duration"] },
  /** https://schema.org/loanType */
  loanType: { domain: ["LoanOrCredit"], range: [text, xsd.string] },
  /** https://schema.org/location */
  location: { domain: ["Action", "Event", "InteractionCounter", "Organization"], range: ["Place", "PostalAddress", "VirtualLocation", text, xsd.string] },
  /** https://schema.org/locationCreated */
  locationCreated: { domain: ["CreativeWork"], range: ["Place"] },
  /** https://schema.org/lodgingUnitDescription */
  lodgingUnitDescription: { domain: ["LodgingReservation"], range: [text, xsd.string] },
  /** https://schema.org/lodgingUnitType */
  lodgingUnitType: { domain: ["LodgingReservation"], range: ["QualitativeValue", text, xsd.string] },
  /** https://schema.org/logo */
  logo: { domain: ["Brand", "Certification", "Organization", "Place", "Product", "Service"], range: ["ImageObject", xsd.string], extends: ["image"], coerce: "@id" },
  /** https://schema.org/longitude */
  longitude: { domain: ["GeoCoordinates", "Place"], range: [xsd.double, text, xsd.string] },
  /** https://schema.org/loser */
  loser: { domain: ["WinAction"], range: ["Person"], extends: ["participant"] },
  /** https://schema.org/lowPrice */
  lowPrice: { domain: ["AggregateOffer"], range: [xsd.double, text, xsd.string] },
  /** https://schema.org/lyricist */
  lyricist: { domain: ["MusicComposition"], range: ["Person"] },
  /** https://schema.org/lyrics */
  lyrics: { domain: ["MusicComposition"], range: ["CreativeWork"] },
  /** https://schema.org/mainContentOfPage */
  mainContentOfPage: { domain: ["WebPage"], range: ["WebPageElement"] },
  /** https://schema.org/mainEntity */
  mainEntity: { domain: ["CreativeWork"], range: ["Thing"], extends: ["about"], inverseOf: "mainEntityOfPage" },
  /** https://schema.org/mainEntityOfPage */
  mainEntityOfPage: { domain: ["Thing"], range: ["CreativeWork", xsd.string], inverseOf: "mainEntity", coerce: "@id" },
  /** https://schema.org/maintainer */
  maintainer: { domain: ["CreativeWork"], range: ["Organization", "Person"] },
  /** https://schema.org/makesOffer */
  makesOffer: { domain: ["Organization", "Person"], range: ["Offer"], inverseOf: "offeredBy" },
  /** https://schema.org/manufacturer */
  manufacturer: { domain: ["Product"], range: ["Organization"] },
  /** https://schema.org/map @deprecated Superseded by hasMap. */
  map: { domain: ["Place"], range: [xsd.string], coerce: "@id" },
  /** https://schema.org/mapType */
  mapType: { domain: ["Map"], range: ["MapCategoryType"] },
  /** https://schema.org/maps @deprecated Superseded by hasMap. */
  maps: { domain: ["Place"], range: [xsd.string], coerce: "@id" },
  /** https://schema.org/marginOfError */
  marginOfError: { domain: ["Observation"], range: ["QuantitativeValue"] },
  /** https://schema.org/masthead */
  masthead: { domain: ["NewsMediaOrganization"], range: ["CreativeWork", xsd.string], extends: ["publishingPrinciples"], coerce: "@id" },
  /** https://schema.org/material */
  material: { domain: ["CreativeWork", "Product"], range: ["Product", text, xsd.string] },
  /** https://schema.org/materialExtent */
  materialExtent: { domain: ["CreativeWork"], range: ["QuantitativeValue", text, xsd.string] },
  /** https://schema.org/mathExpression */
  mathExpression: { domain: ["MathSolver"], range: ["SolveMathAction", text, xsd.string] },
  /** https://schema.org/maxPrice */
  maxPrice: { domain: ["PriceSpecification"], range: [xsd.double] },
  /** https://schema.org/maxValue */
  maxValue: { domain: ["MonetaryAmount", "PropertyValue", "PropertyValueSpecification", "QuantitativeValue"], range: [xsd.double] },
  /** https://schema.org/maximumAttendeeCapacity */
  maximumAttendeeCapacity: { domain: ["Event", "Place"], range: [xsd.integer] },
  /** https://schema.org/maximumEnrollment */
  maximumEnrollment: { domain: ["EducationalOccupationalProgram"], range: [xsd.integer] },
  /** https://schema.org/maximumIntake */
  maximumIntake: { domain: ["DietarySupplement", "Drug", "DrugStrength", "Substance"], range: ["MaximumDoseSchedule"] },
  /** https://schema.org/maximumPhysicalAttendeeCapacity */
  maximumPhysicalAttendeeCapacity: { domain: ["Event"], range: [xsd.integer] },
  /** https://schema.org/maximumVirtualAttendeeCapacity */
  maximumVirtualAttendeeCapacity: { domain: ["Event"], range: [xsd.integer] },
  /** https://schema.org/mealService */
  mealService: { domain: ["Flight"], range: [text, xsd.string] },
  /** https://schema.org/measuredProperty */
  measuredProperty: { domain: ["Observation", "StatisticalVariable"], range: ["Property"] },
  /** https://schema.org/measurementDenominator */
  measurementDenominator: { domain: ["Observation", "StatisticalVariable"], range: ["StatisticalVariable"] },
  /** https://schema.org/measurementMethod */
  measurementMethod: { domain: ["DataCatalog", "DataDownload", "Dataset", "Observation", "PropertyValue", "StatisticalVariable"], range: ["DefinedTerm", "MeasurementMethodEnum", text, xsd.string], extends: ["measurementTechnique"] },
  /** https://schema.org/measurementQualifier */
  measurementQualifier: { domain: ["Observation", "StatisticalVariable"], range: ["Enumeration"] },
  /** https://schema.org/measurementTechnique */
  measurementTechnique: { domain: ["DataCatalog", "DataDownload", "Dataset", "Observation", "PropertyValue", "StatisticalVariable"], range: ["DefinedTerm", "MeasurementMethodEnum", text, xsd.string] },
  /** https://schema.org/mechanismOfAction */
  mechanismOfAction: { domain: ["DietarySupplement", "Drug"], range: [text, xsd.string] },
  /** https://schema.org/mediaAuthenticityCategory */
  mediaAuthenticityCategory: { domain: ["MediaReview"], range: ["MediaManipulationRatingEnumeration"] },
  /** https://schema.org/mediaItemAppearance */
  mediaItemAppearance: { domain: ["MediaReviewItem"], range: ["MediaObject"] },
  /** https://schema.org/median */
  median: { domain: ["QuantitativeValueDistribution"], range: [xsd.double] },
  /** https://schema.org/medicalAudience */
  medicalAudience: { domain: ["MedicalWebPage"], range: ["MedicalAudience", "MedicalAudienceType"] },
  /** https://schema.org/medicalSpecialty */
  medicalSpecialty: { domain: ["Hospital", "MedicalClinic", "MedicalOrganization", "Physician"], range: ["MedicalSpecialty"] },
  /** https://schema.org/medicineSystem */
  medicineSystem: { domain: ["MedicalEntity"], range: ["MedicineSystem"] },
  /** https://schema.org/meetsEmissionStandard */
  meetsEmissionStandard: { domain: ["Vehicle"], range: ["QualitativeValue", text, xsd.string] },
  /** https://schema.org/member */
  member: { domain: ["Organization", "ProgramMembership"], range: ["Organization", "Person"], inverseOf: "memberOf" },
  /** https://schema.org/memberOf */
  memberOf: { domain: ["Organization", "Person"], range: ["MemberProgramTier", "Organization", "ProgramMembership"], inverseOf: "member" },
  /** https://schema.org/members @deprecated Superseded by member. */
  members: { domain: ["Organization", "ProgramMembership"], range: ["Organization", "Person"] },
  /** https://schema.org/membershipNumber */
  membershipNumber: { domain: ["ProgramMembership"], range: [text, xsd.string] },
  /** https://schema.org/membershipPointsEarned */
  membershipPointsEarned: { domain: ["MemberProgramTier", "PriceSpecification", "ProgramMembership"], range: ["QuantitativeValue", xsd.double] },
  /** https://schema.org/memoryRequirements */
  memoryRequirements: { domain: ["SoftwareApplication"], range: [text, xsd.string] },
  /** https://schema.org/mentions */
  mentions: { domain: ["CreativeWork"], range: ["Thing"] },
  /** https://schema.org/menu @deprecated Superseded by hasMenu. */
  menu: { domain: ["FoodEstablishment"], range: ["Menu", text, xsd.string] },
  /** https://schema.org/menuAddOn */
  menuAddOn: { domain: ["MenuItem"], range: ["MenuItem", "MenuSection"] },
  /** https://schema.org/merchant @deprecated Superseded by seller. */
  merchant: { domain: ["Order"], range: ["Organization", "Person"] },
  /** https://schema.org/merchantReturnDays */
  merchantReturnDays: { domain: ["MerchantReturnPolicy", "MerchantReturnPolicySeasonalOverride"], range: [xsd.integer, dateTime, date], coerce: date },
  /** https://schema.org/merchantReturnLink */
  merchantReturnLink: { domain: ["MerchantReturnPolicy"], range: [xsd.string], coerce: "@id" },
  /** https://schema.org/messageAttachment */
  messageAttachment: { domain: ["Message"], range: ["CreativeWork"] },
  /** https://schema.org/mileageFromOdometer */
  mileageFromOdometer: { domain: ["Vehicle"], range: ["QuantitativeValue"] },
  /** https://schema.org/minPrice */
  minPrice: { domain: ["PriceSpecification"], range: [xsd.double] },
  /** https://schema.org/minValue */
  minValue: { domain: ["MonetaryAmount", "PropertyValue", "PropertyValueSpecification", "QuantitativeValue"], range: [xsd.double] },
  /** https://schema.org/minimumPaymentDue */
  minimumPaymentDue: { domain: ["Invoice"], range: ["MonetaryAmount", "PriceSpecification"] },
  /** https://schema.org/missionCoveragePrioritiesPolicy */
  missionCoveragePrioritiesPolicy: { domain: ["NewsMediaOrganization"], range: ["CreativeWork", xsd.string], extends: ["publishingPrinciples"], coerce: "@id" },
  /** https://schema.org/mobileUrl */
  mobileUrl: { domain: ["Offer", "Product"], range: [text, xsd.string] },
  /** https://schema.org/model */
  model: { domain: ["Product"], range: ["ProductModel", text, xsd.string] },
  /** https://schema.org/modelDate */
  modelDate: { domain: ["Vehicle"], range: [date], coerce: date },
  /** https://schema.org/modifiedTime */
  modifiedTime: { domain: ["Reservation"], range: [dateTime] },
  /** https://schema.org/molecularFormula */
  molecularFormula: { domain: ["MolecularEntity"], range: [text, xsd.string] },
  /** https://schema.org/molecularWeight */
  molecularWeight: { domain: ["MolecularEntity"], range: ["QuantitativeValue", text, xsd.string] },
  /** https://schema.org/monoisotopicMolecularWeight */
  monoisotopicMolecularWeight: { domain: ["MolecularEntity"], range: ["QuantitativeValue", text, xsd.string] },
  /** https://schema.org/monthlyMinimumRepaymentAmount */
  monthlyMinimumRepaymentAmount: { domain: ["PaymentCard"], range: ["MonetaryAmount", xsd.double] },
  /** https://schema.org/monthsOfExperience */
  monthsOfExperience: { domain: ["OccupationalExperienceRequirements"], range: [xsd.double] },
  /** https://schema.org/mpn */
  mpn: { domain: ["Demand", "Offer", "Product"], range: [text, xsd.string] },
  /** https://schema.org/multipleValues */
  multipleValues: { domain: ["PropertyValueSpecification"], range: [boolean] },
  /** https://schema.org/muscleAction */
  muscleAction: { domain: ["Muscle"], range: [text, xsd.string] },
  /** https://schema.org/musicArrangement */
  musicArrangement: { domain: ["MusicComposition"], range: ["MusicComposition"] },
  /** https://schema.org/musicBy */
  musicBy: { domain: ["Clip", "Episode", "Movie", "MovieSeries", "RadioSeries", "TVSeries", "VideoGame", "VideoGameSeries", "VideoObject"], range: ["MusicGroup", "Person"] },
  /** https://schema.org/musicCompositionForm */
  musicCompositionForm: { domain: ["MusicComposition"], range: [text, xsd.string] },
  /** https://schema.org/musicGroupMember @deprecated Superseded by member. */
  musicGroupMember: { domain: ["MusicGroup"], range: ["Person"] },
  /** https://schema.org/musicReleaseFormat */
  musicReleaseFormat: { domain: ["MusicRelease"], range: ["MusicReleaseFormatType"] },
  /** https://schema.org/musicalKey */
  musicalKey: { domain: ["MusicComposition"], range: [text, xsd.string] },
  /** https://schema.org/naics */
  naics: { domain: ["Organization", "Person"], range: [text, xsd.string] },
  /** https://schema.org/name */
  name: { domain: ["Thing"], range: [text, xsd.string] },
  /** https://schema.org/namedPosition @deprecated Superseded by roleName. */
  namedPosition: { domain: ["Role"], range: [text, xsd.string] },
  /** https://schema.org/nationality */
  nationality: { domain: ["Person"], range: ["Country"] },
  /** https://schema.org/naturalProgression */
  naturalProgression: { domain: ["MedicalCondition"], range: [text, xsd.string] },
  /** https://schema.org/negativeNotes */
  negativeNotes: { domain: ["Product", "Review"], range: ["ItemList", "ListItem", "WebContent", text, xsd.string] },
  /** https://schema.org/nerve */
  nerve: { domain: ["Muscle"], range: ["Nerve"] },
  /** https://schema.org/nerveMotor */
  nerveMotor: { domain: ["Nerve"], range: ["Muscle"] },
  /** https://schema.org/netWorth */
  netWorth: { domain: ["Person"], range: ["MonetaryAmount", "PriceSpecification"] },
  /** https://schema.org/newsUpdatesAndGuidelines */
  newsUpdatesAndGuidelines: { domain: ["SpecialAnnouncement"], range: ["WebContent", xsd.string], coerce: "@id" },
  /** https://schema.org/nextItem */
  nextItem: { domain: ["ListItem"], range: ["ListItem"] },
  /** https://schema.org/noBylinesPolicy */
  noBylinesPolicy: { domain: ["NewsMediaOrganization"], range: ["CreativeWork", xsd.string], extends: ["publishingPrinciples"], coerce: "@id" },
  /** https://schema.org/nonEqual */
  nonEqual: { domain: ["QualitativeValue"], range: ["QualitativeValue"] },
  /** https://schema.org/nonProprietaryName */
  nonProprietaryName: { domain: ["DietarySupplement", "Drug"], range: [text, xsd.string] },
  /** https://schema.org/nonprofitStatus */
  nonprofitStatus: { domain: ["Organization"], range: ["NonprofitType"] },
  /** https://schema.org/normalRange */
  normalRange: { domain: ["MedicalTest"], range: ["MedicalEnumeration", text, xsd.string] },
  /** https://schema.org/nsn */
  nsn: { domain: ["Product"], range: [text, xsd.string], extends: ["identifier"] },
  /** https://schema.org/numAdults */
  numAdults: { domain: ["LodgingReservation"], range: ["QuantitativeValue", xsd.integer] },
  /** https://schema.org/numChildren */
  numChildren: { domain: ["LodgingReservation"], range: ["QuantitativeValue", xsd.integer] },
  /** https://schema.org/numConstraints */
  numConstraints: { domain: ["ConstraintNode"], range: [xsd.integer] },
  /** https://schema.org/numItems */
  numItems: { domain: ["ShippingConditions"], range: ["QuantitativeValue"] },
  /** https://schema.org/numTracks */
  numTracks: { domain: ["MusicPlaylist"], range: [xsd.integer] },
  /** https://schema.org/numberOfAccommodationUnits */
  numberOfAccommodationUnits: { domain: ["ApartmentComplex", "FloorPlan"], range: ["QuantitativeValue"] },
  /** https://schema.org/numberOfAirbags */
  numberOfAirbags: { domain: ["Vehicle"], range: [xsd.double, text, xsd.string] },
  /** https://schema.org/numberOfAvailableAccommodationUnits */
  numberOfAvailableAccommodationUnits: { domain: ["ApartmentComplex", "FloorPlan"], range: ["QuantitativeValue"] },
  /** https://schema.org/numberOfAxles */
  numberOfAxles: { domain: ["Vehicle"], range: ["QuantitativeValue", xsd.double] },
  /** https://schema.org/numberOfBathroomsTotal */
  numberOfBathroomsTotal: { domain: ["Accommodation", "FloorPlan"], range: [xsd.integer] },
  /** https://schema.org/numberOfBedrooms */
  numberOfBedrooms: { domain: ["Accommodation", "ApartmentComplex", "FloorPlan"], range: ["QuantitativeValue", xsd.double] },
  /** https://schema.org/numberOfBeds */
  numberOfBeds: { domain: ["BedDetails"], range: [xsd.double] },
  /** https://schema.org/numberOfCredits */
  numberOfCredits: { domain: ["Course", "EducationalOccupationalProgram"], range: ["StructuredValue", xsd.integer] },
  /** https://schema.org/numberOfDoors */
  numberOfDoors: { domain: ["Vehicle"], range: ["QuantitativeValue", xsd.double] },
  /** https://schema.org/numberOfEmployees */
  numberOfEmployees: { domain: ["BusinessAudience", "Organization"], range: ["QuantitativeValue"] },
  /** https://schema.org/numberOfEpisodes */
  numberOfEpisodes: { domain: ["CreativeWorkSeason", "RadioSeries", "TVSeries", "VideoGameSeries"], range: [xsd.integer] },
  /** https://schema.org/numberOfForwardGears */
  numberOfForwardGears: { domain: ["Vehicle"], range: ["QuantitativeValue", xsd.double] },
  /** https://schema.org/numberOfFullBathrooms */
  numberOfFullBathrooms: { domain: ["Accommodation", "FloorPlan"], range: [xsd.double] },
  /** https://schema.org/numberOfItems */
  numberOfItems: { domain: ["ItemList"], range: [xsd.integer] },
  /** https://schema.org/numberOfLoanPayments */
  numberOfLoanPayments: { domain: ["RepaymentSpecification"], range: [xsd.double] },
  /** https://schema.org/numberOfPages */
  numberOfPages: { domain: ["Book"], range: [xsd.integer] },
  /** https://schema.org/numberOfPartialBathrooms */
  numberOfPartialBathrooms: { domain: ["Accommodation", "FloorPlan"], range: [xsd.double] },
  /** https://schema.org/numberOfPlayers */
  numberOfPlayers: { domain: ["Game", "VideoGameSeries"], range: ["QuantitativeValue"] },
  /** https://schema.org/numberOfPreviousOwners */
  numberOfPreviousOwners: { domain: ["Vehicle"], range: ["QuantitativeValue", xsd.double] },
  /** https://schema.org/numberOfRooms */
  numberOfRooms: { domain: ["Accommodation", "Apartment", "FloorPlan", "House", "LodgingBusiness", "SingleFamilyResidence", "Suite"], range: ["QuantitativeValue", xsd.double] },
  /** https://schema.org/numberOfSeasons */
  numberOfSeasons: { domain: ["RadioSeries", "TVSeries", "VideoGameSeries"], range: [xsd.integer] },
  /** https://schema.org/numberedPosition */
  numberedPosition: { domain: ["OrganizationRole"], range: [xsd.double] },
  /** https://schema.org/nutrition */
  nutrition: { domain: ["MenuItem", "Recipe"], range: ["NutritionInformation"] },
  /** https://schema.org/object */
  object: { domain: ["Action"], range: ["Thing"] },
  /** https://schema.org/observationAbout */
  observationAbout: { domain: ["Observation"], range: ["Place", "Thing"] },
  /** https://schema.org/observationDate */
  observationDate: { domain: ["Observation"], range: [dateTime, date], coerce: date },
  /** https://schema.org/observationPeriod */
  observationPeriod: { domain: ["Observation"], range: [text, xsd.string] },
  /** https://schema.org/occupancy */
  occupancy: { domain: ["Accommodation", "Apartment", "HotelRoom", "SingleFamilyResidence", "Suite"], range: ["QuantitativeValue"] },
  /** https://schema.org/occupationLocation */
  occupationLocation: { domain: ["Occupation"], range: ["AdministrativeArea"] },
  /** https://schema.org/occupationalCategory */
  occupationalCategory: { domain: ["EducationalOccupationalProgram", "JobPosting", "Occupation", "Physician", "WorkBasedProgram"], range: ["CategoryCode", text, xsd.string] },
  /** https://schema.org/occupationalCredentialAwarded */
  occupationalCredentialAwarded: { domain: ["Course", "EducationalOccupationalProgram"], range: ["EducationalOccupationalCredential", text, xsd.string] },
  /** https://schema.org/offerCount */
  offerCount: { domain: ["AggregateOffer"], range: [xsd.integer] },
  /** https://schema.org/offeredBy */
  offeredBy: { domain: ["Offer"], range: ["Organization", "Person"], inverseOf: "makesOffer" },
  /** https://schema.org/offers */
  offers: { domain: ["AggregateOffer", "CreativeWork", "EducationalOccupationalProgram", "Event", "MenuItem", "Product", "Service", "Trip"], range: ["Demand", "Offer"], inverseOf: "itemOffered" },
  /** https://schema.org/offersPrescriptionByMail */
  offersPrescriptionByMail: { domain: ["HealthPlanFormulary"], range: [boolean] },
  /** https://schema.org/openingHours */
  openingHours: { domain: ["CivicStructure", "LocalBusiness"], range: [text, xsd.string] },
  /** https://schema.org/openingHoursSpecification */
  openingHoursSpecification: { domain: ["Place"], range: ["OpeningHoursSpecification"] },
  /** https://schema.org/opens */
  opens: { domain: ["OpeningHoursSpecification"], range: [time] },
  /** https://schema.org/operatingSystem */
  operatingSystem: { domain: ["SoftwareApplication"], range: ["OperatingSystem", text, xsd.string] },
  /** https://schema.org/opponent */
  opponent: { domain: ["ExerciseAction"], range: ["Person"], extends: ["participant"] },
  /** https://schema.org/option @deprecated Superseded by actionOption. */
  option: { domain: ["ChooseAction"], range: ["Thing", text, xsd.string], extends: ["object"] },
  /** https://schema.org/orderDate */
  orderDate: { domain: ["Order"], range: [dateTime, date], coerce: date },
  /** https://schema.org/orderDelivery */
  orderDelivery: { domain: ["Order", "OrderItem"], range: ["ParcelDelivery"] },
  /** https://schema.org/orderItemNumber */
  orderItemNumber: { domain: ["OrderItem"], range: [text, xsd.string] },
  /** https://schema.org/orderItemStatus */
  orderItemStatus: { domain: ["OrderItem"], range: ["OrderStatus"] },
  /** https://schema.org/orderNumber */
  orderNumber: { domain: ["Order"], range: [text, xsd.string], extends: ["identifier"] },
  /** https://schema.org/orderPercentage */
  orderPercentage: { domain: ["ShippingRateSettings"], range: [xsd.double] },
  /** https://schema.org/orderQuantity */
  orderQuantity: { domain: ["OrderItem"], range: ["QuantitativeValue", xsd.double] },
  /** https://schema.org/orderStatus */
  orderStatus: { domain: ["Order"], range: ["OrderStatus"] },
  /** https://schema.org/orderValue */
  orderValue: { domain: ["ShippingConditions"], range: ["MonetaryAmount"] },
  /** https://schema.org/orderedItem */
  orderedItem: { domain: ["Order", "OrderItem"], range: ["OrderItem", "Product", "Service"] },
  /** https://schema.org/organizer */
  organizer: { domain: ["Event"], range: ["Organization", "Person"] },
  /** https://schema.org/originAddress */
  originAddress: { domain: ["ParcelDelivery"], range: ["PostalAddress"] },
  /** https://schema.org/originalMediaContextDescription */
  originalMediaContextDescription: { domain: ["MediaReview"], range: [text, xsd.string], extends: ["description"] },
  /** https://schema.org/originalMediaLink */
  originalMediaLink: { domain: ["MediaReview"], range: ["MediaObject", "WebPage", xsd.string], coerce: "@id" },
  /** https://schema.org/originatesFrom */
  originatesFrom: { domain: ["LymphaticVessel"], range: ["Vessel"] },
  /** https://schema.org/overdosage */
  overdosage: { domain: ["Drug"], range: [text, xsd.string] },
  /** https://schema.org/ownedFrom */
  ownedFrom: { domain: ["OwnershipInfo"], range: [dateTime] },
  /** https://schema.org/ownedThrough */
  ownedThrough: { domain: ["OwnershipInfo"], range: [dateTime] },
  /** https://schema.org/owner */
  owner: { domain: ["Thing"], range: ["Organization", "Person"], inverseOf: "owns" },
  /** https://schema.org/ownershipFundingInfo */
  ownershipFundingInfo: { domain: ["NewsMediaOrganization", "Organization"], range: ["AboutPage", "CreativeWork", text, xsd.string], extends: ["publishingPrinciples"] },
  /** https://schema.org/owns */
  owns: { domain: ["Organization", "Person"], range: ["Thing"], inverseOf: "owner" },
  /** https://schema.org/pageEnd */
  pageEnd: { domain: ["Article", "Chapter", "PublicationIssue", "PublicationVolume"], range: [xsd.integer, text, xsd.string] },
  /** https://schema.org/pageStart */
  pageStart: { domain: ["Article", "Chapter", "PublicationIssue", "PublicationVolume"], range: [xsd.integer, text, xsd.string] },
  /** https://schema.org/pagination */
  pagination: { domain: ["Article", "Chapter", "PublicationIssue", "PublicationVolume"], range: [text, xsd.string] },
  /** https://schema.org/parent */
  parent: { domain: ["Person"], range: ["Person"] },
  /** https://schema.org/parentItem */
  parentItem: { domain: ["Answer", "Comment", "Question"], range: ["Comment", "CreativeWork"] },
  /** https://schema.org/parentOrganization */
  parentOrganization: { domain: ["Organization"], range: ["Organization"], inverseOf: "subOrganization" },
  /** https://schema.org/parentService */
  parentService: { domain: ["BroadcastService"], range: ["BroadcastService"] },
  /** https://schema.org/parentTaxon */
  parentTaxon: { domain: ["Taxon"], range: ["Taxon", text, xsd.string], inverseOf: "childTaxon" },
  /** https://schema.org/parents @deprecated Superseded by parent. */
  parents: { domain: ["Person"], range: ["Person"] },
  /** https://schema.org/partOfEpisode */
  partOfEpisode: { domain: ["Clip"], range: ["Episode"], extends: ["isPartOf"] },
  /** https://schema.org/partOfInvoice */
  partOfInvoice: { domain: ["Order"], range: ["Invoice"] },
  /** https://schema.org/partOfOrder */
  partOfOrder: { domain: ["ParcelDelivery"], range: ["Order"] },
  /** https://schema.org/partOfSeason */
  partOfSeason: { domain: ["Clip", "Episode"], range: ["CreativeWorkSeason"], extends: ["isPartOf"] },
  /** https://schema.org/partOfSeries */
  partOfSeries: { domain: ["Clip", "CreativeWorkSeason", "Episode"], range: ["CreativeWorkSeries"], extends: ["isPartOf"] },
  /** https://schema.org/partOfSystem */
  partOfSystem: { domain: ["AnatomicalStructure"], range: ["AnatomicalSystem"] },
  /** https://schema.org/partOfTVSeries @deprecated Superseded by partOfSeries. */
  partOfTVSeries: { domain: ["TVClip", "TVEpisode", "TVSeason"], range: ["TVSeries"], extends: ["isPartOf"] },
  /** https://schema.org/partOfTrip */
  partOfTrip: { domain: ["Trip"], range: ["Trip"], inverseOf: "subTrip" },
  /** https://schema.org/participant */
  participant: { domain: ["Action"], range: ["Organization", "Person"] },
  /** https://schema.org/partySize */
  partySize: { domain: ["FoodEstablishmentReservation", "TaxiReservation"], range: ["QuantitativeValue", xsd.integer] },
  /** https://schema.org/passengerPriorityStatus */
  passengerPriorityStatus: { domain: ["FlightReservation"], range: ["QualitativeValue", text, xsd.string] },
  /** https://schema.org/passengerSequenceNumber */
  passengerSequenceNumber: { domain: ["FlightReservation"], range: [text, xsd.string] },
  /** https://schema.org/pathophysiology */
  pathophysiology: { domain: ["MedicalCondition", "PhysicalActivity"], range: [text, xsd.string] },
  /** https://schema.org/pattern */
  pattern: { domain: ["CreativeWork", "Product"], range: ["DefinedTerm", text, xsd.string] },
  /** https://schema.org/payload */
  payload: { domain: ["Vehicle"], range: ["QuantitativeValue"] },
  /** https://schema.org/paymentAccepted */
  paymentAccepted: { domain: ["LocalBusiness"], range: [text, xsd.string] },
  /** https://schema.org/paymentDue @deprecated Superseded by paymentDueDate. */
  paymentDue: { domain: ["Invoice", "Order"], range: [dateTime] },
  /** https://schema.org/paymentDueDate */
  paymentDueDate: { domain: ["Invoice", "Order"], range: [dateTime, date], coerce: date },
  /** https://schema.org/paymentMethod */
  paymentMethod: { domain: ["Invoice", "Order"], range: ["PaymentMethod", text, xsd.string] },
  /** https://schema.org/paymentMethodId */
  paymentMethodId: { domain: ["Invoice", "Order"], range: [text, xsd.string] },
  /** https://schema.org/paymentMethodType */
  paymentMethodType: { domain: ["PaymentMethod"], range: ["PaymentMethodType"] },
  /** https://schema.org/paymentStatus */
  paymentStatus: { domain: ["Invoice"], range: ["PaymentStatusType", text, xsd.string] },
  /** https://schema.org/paymentUrl */
  paymentUrl: { domain: ["Order"], range: [xsd.string], coerce: "@id" },
  /** https://schema.org/penciler */
  penciler: { domain: ["ComicIssue", "ComicStory", "VisualArtwork"], range: ["Person"] },
  /** https://schema.org/percentile10 */
  percentile10: { domain: ["QuantitativeValueDistribution"], range: [xsd.double] },
  /** https://schema.org/percentile25 */
  percentile25: { domain: ["QuantitativeValueDistribution"], range: [xsd.double] },
  /** https://schema.org/percentile75 */
  percentile75: { domain: ["QuantitativeValueDistribution"], range: [xsd.double] },
  /** https://schema.org/percentile90 */
  percentile90: { domain: ["QuantitativeValueDistribution"], range: [xsd.double] },
  /** https://schema.org/performTime */
  performTime: { domain: ["HowTo", "HowToDirection"], range: [duration] },
  /** https://schema.org/performer */
  performer: { domain: ["Event"], range: ["Organization", "Person"] },
  /** https://schema.org/performerIn */
  performerIn: { domain: ["Person"], range: ["Event"] },
  /** https://schema.org/performers @deprecated Superseded by performer. */
  performers: { domain: ["Event"], range: ["Organization", "Person"] },
  /** https://schema.org/permissionType */
  permissionType: { domain: ["DigitalDocumentPermission"], range: ["DigitalDocumentPermissionType"] },
  /** https://schema.org/permissions */
  permissions: { domain: ["SoftwareApplication"], range: [text, xsd.string] },
  /** https://schema.org/permitAudience */
  permitAudience: { domain: ["Permit"], range: ["Audience"] },
  /** https://schema.org/permittedUsage */
  permittedUsage: { domain: ["Accommodation"], range: [text, xsd.string] },
  /** https://schema.org/petsAllowed */
  petsAllowed: { domain: ["Accommodation", "ApartmentComplex", "FloorPlan", "LodgingBusiness"], range: [boolean, text, xsd.string] },
  /** https://schema.org/phoneticText */
  phoneticText: { domain: ["PronounceableText"], range: [text, xsd.string] },
  /** https://schema.org/photo */
  photo: { domain: ["Place"], range: ["ImageObject", "Photograph"], extends: ["image"] },
  /** https://schema.org/photos @deprecated Superseded by photo. */
  photos: { domain: ["Place"], range: ["ImageObject", "Photograph"] },
  /** https://schema.org/physicalRequirement */
  physicalRequirement: { domain: ["JobPosting"], range: ["DefinedTerm", text, xsd.string] },
  /** https://schema.org/physiologicalBenefits */
  physiologicalBenefits: { domain: ["Diet"], range: [text, xsd.string] },
  /** https://schema.org/pickupLocation */
  pickupLocation: { domain: ["RentalCarReservation", "TaxiReservation"], range: ["Place"] },
  /** https://schema.org/pickupTime */
  pickupTime: { domain: ["RentalCarReservation", "TaxiReservation"], range: [dateTime] },
  /** https://schema.org/playMode */
  playMode: { domain: ["VideoGame", "VideoGameSeries"], range: ["GamePlayMode"] },
  /** https://schema.org/playerType */
  playerType: { domain: ["MediaObject"], range: [text, xsd.string] },
  /** https://schema.org/playersOnline */
  playersOnline: { domain: ["GameServer"], range: [xsd.integer] },
  /** https://schema.org/polygon */
  polygon: { domain: ["GeoShape"], range: [text, xsd.string] },
  /** https://schema.org/populationType */
  populationType: { domain: ["StatisticalPopulation", "StatisticalVariable"], range: ["Class"] },
  /** https://schema.org/position */
  position: { domain: ["CreativeWork", "ListItem"], range: [xsd.integer, text, xsd.string] },
  /** https://schema.org/positiveNotes */
  positiveNotes: { domain: ["Product", "Review"], range: ["ItemList", "ListItem", "WebContent", text, xsd.string] },
  /** https://schema.org/possibleComplication */
  possibleComplication: { domain: ["MedicalCondition"], range: [text, xsd.string] },
  /** https://schema.org/possibleTreatment */
  possibleTreatment: { domain: ["MedicalCondition", "MedicalSignOrSymptom"], range: ["Drug", "DrugClass", "LifestyleModification", "MedicalTherapy"] },
  /** https://schema.org/postOfficeBoxNumber */
  postOfficeBoxNumber: { domain: ["PostalAddress"], range: [text, xsd.string] },
  /** https://schema.org/postOp */
  postOp: { domain: ["MedicalDevice"], range: [text, xsd.string] },
  /** https://schema.org/postalCode */
  postalCode: { domain: ["DefinedRegion", "GeoCoordinates", "GeoShape", "PostalAddress"], range: [text, xsd.string] },
  /** https://schema.org/postalCodeBegin */
  postalCodeBegin: { domain: ["PostalCodeRangeSpecification"], range: [text, xsd.string] },
  /** https://schema.org/postalCodeEnd */
  postalCodeEnd: { domain: ["PostalCodeRangeSpecification"], range: [text, xsd.string] },
  /** https://schema.org/postalCodePrefix */
  postalCodePrefix: { domain: ["DefinedRegion"], range: [text, xsd.string] },
  /** https://schema.org/postalCodeRange */
  postalCodeRange: { domain: ["DefinedRegion"], range: ["PostalCodeRangeSpecification"] },
  /** https://schema.org/potentialAction */
  potentialAction: { domain: ["Thing"], range: ["Action"] },
  /** https://schema.org/potentialUse */
  potentialUse: { domain: ["ChemicalSubstance", "MolecularEntity"], range: ["DefinedTerm"] },
  /** https://schema.org/practicesAt */
  practicesAt: { domain: ["IndividualPhysician"], range: ["MedicalOrganization"] },
  /** https://schema.org/preOp */
  preOp: { domain: ["MedicalDevice"], range: [text, xsd.string] },
  /** https://schema.org/predecessorOf */
  predecessorOf: { domain: ["ProductModel"], range: ["ProductModel"] },
  /** https://schema.org/pregnancyCategory */
  pregnancyCategory: { domain: ["Drug"], range: ["DrugPregnancyCategory"] },
  /** https://schema.org/pregnancyWarning */
  pregnancyWarning: { domain: ["Drug"], range: [text, xsd.string] },
  /** https://schema.org/prepTime */
  prepTime: { domain: ["HowTo", "HowToDirection"], range: [duration] },
  /** https://schema.org/preparation */
  preparation: { domain: ["MedicalProcedure"], range: ["MedicalEntity", text, xsd.string] },
  /** https://schema.org/prescribingInfo */
  prescribingInfo: { domain: ["Drug"], range: [xsd.string], coerce: "@id" },
  /** https://schema.org/prescriptionStatus */
  prescriptionStatus: { domain: ["Drug"], range: ["DrugPrescriptionStatus", text, xsd.string] },
  /** https://schema.org/previousItem */
  previousItem: { domain: ["ListItem"], range: ["ListItem"] },
  /** https://schema.org/previousStartDate */
  previousStartDate: { domain: ["Event"], range: [dateTime, date], coerce: date },
  /** https://schema.org/price */
  price: { domain: ["DonateAction", "Offer", "PriceSpecification", "TradeAction"], range: [xsd.double, text, xsd.string] },
  /** https://schema.org/priceComponent */
  priceComponent: { domain: ["CompoundPriceSpecification"], range: ["PriceSpecification"] },
  /** https://schema.org/priceComponentType */
  priceComponentType: { domain: ["UnitPriceSpecification"], range: ["PriceComponentTypeEnumeration"] },
  /** https://schema.org/priceCurrency */
  priceCurrency: { domain: ["DonateAction", "Offer", "PriceSpecification", "Reservation", "Ticket", "TradeAction"], range: [text, xsd.string] },
  /** https://schema.org/priceRange */
  priceRange: { domain: ["LocalBusiness"], range: [text, xsd.string] },
  /** https://schema.org/priceSpecification */
  priceSpecification: { domain: ["Demand", "DonateAction", "Offer", "TradeAction"], range: ["PriceSpecification"] },
  /** https://schema.org/priceType */
  priceType: { domain: ["CompoundPriceSpecification", "UnitPriceSpecification"], range: ["PriceTypeEnumeration", text, xsd.string] },
  /** https://schema.org/priceValidUntil */
  priceValidUntil: { domain: ["Offer"], range: [date], extends: ["endDate"], coerce: date },
  /** https://schema.org/primaryImageOfPage */
  primaryImageOfPage: { domain: ["WebPage"], range: ["ImageObject"] },
  /** https://schema.org/primaryPrevention */
  primaryPrevention: { domain: ["MedicalCondition"], range: ["MedicalTherapy"] },
  /** https://schema.org/printColumn */
  printColumn: { domain: ["NewsArticle"], range: [text, xsd.string] },
  /** https://schema.org/printEdition */
  printEdition: { domain: ["NewsArticle"], range: [text, xsd.string] },
  /** https://schema.org/printPage */
  printPage: { domain: ["NewsArticle"], range: [text, xsd.string] },
  /** https://schema.org/printSection */
  printSection: { domain: ["NewsArticle"], range: [text, xsd.string] },
  /** https://schema.org/procedure */
  procedure: { domain: ["MedicalDevice"], range: [text, xsd.string] },
  /** https://schema.org/procedureType */
  procedureType: { domain: ["MedicalProcedure"], range: ["MedicalProcedureType"] },
  /** https://schema.org/processingTime */
  processingTime: { domain: ["ServiceChannel"], range: [duration] },
  /** https://schema.org/processorRequirements */
  processorRequirements: { domain: ["SoftwareApplication"], range: [text, xsd.string] },
  /** https://schema.org/producer */
  producer: { domain: ["CreativeWork"], range: ["Organization", "Person"] },
  /** https://schema.org/produces @deprecated Superseded by serviceOutput. */
  produces: { domain: ["Service"], range: ["Thing"] },
  /** https://schema.org/productGroupID */
  productGroupID: { domain: ["ProductGroup"], range: [text, xsd.string] },
  /** https://schema.org/productID */
  productID: { domain: ["Product"], range: [text, xsd.string], extends: ["identifier"] },
  /** https://schema.org/productSupported */
  productSupported: { domain: ["ContactPoint"], range: ["Product", text, xsd.string] },
  /** https://schema.org/productionCompany */
  productionCompany: { domain: ["CreativeWorkSeason", "Episode", "MediaObject", "Movie", "MovieSeries", "RadioSeries", "TVSeries", "VideoGameSeries"], range: ["Organization"] },
  /** https://schema.org/productionDate */
  productionDate: { domain: ["Product", "Vehicle"], range: [date], coerce: date },
  /** https://schema.org/proficiencyLevel */
  proficiencyLevel: { domain: ["TechArticle"], range: [text, xsd.string] },
  /** https://schema.org/program */
  program: { domain: ["ProgramMembership"], range: ["MemberProgram"] },
  /** https://schema.org/programMembershipUsed */
  programMembershipUsed: { domain: ["Reservation"], range: ["ProgramMembership"] },
  /** https://schema.org/programName */
  programName: { domain: ["ProgramMembership"], range: [text, xsd.string] },
  /** https://schema.org/programPrerequisites */
  programPrerequisites: { domain: ["EducationalOccupationalProgram"], range: ["AlignmentObject", "Course", "EducationalOccupationalCredential", text, xsd.string] },
  /** https://schema.org/programType */
  programType: { domain: ["EducationalOccupationalProgram"], range: ["DefinedTerm", text, xsd.string] },
  /** https://schema.org/programmingLanguage */
  programmingLanguage: { domain: ["SoftwareSourceCode"], range: ["ComputerLanguage", text, xsd.string] },
  /** https://schema.org/programmingModel */
  programmingModel: { domain: ["APIReference"], range: [text, xsd.string] },
  /** https://schema.org/pronouns */
  pronouns: { domain: ["Person"], range: ["DefinedTerm", "StructuredValue", text, xsd.string] },
  /** https://schema.org/propertyID */
  propertyID: { domain: ["PropertyValue"], range: [text, xsd.string] },
  /** https://schema.org/proprietaryName */
  proprietaryName: { domain: ["DietarySupplement", "Drug"], range: [text, xsd.string] },
  /** https://schema.org/proteinContent */
  proteinContent: { domain: ["NutritionInformation"], range: [xsd.double, text] },
  /** https://schema.org/provider */
  provider: { domain: ["Action", "CreativeWork", "EducationalOccupationalProgram", "FinancialIncentive", "Invoice", "ParcelDelivery", "Reservation", "Service", "Trip"], range: ["Organization", "Person"] },
  /** https://schema.org/providerMobility */
  providerMobility: { domain: ["Service"], range: [text, xsd.string] },
  /** https://schema.org/providesBroadcastService */
  providesBroadcastService: { domain: ["BroadcastChannel"], range: ["BroadcastService"], inverseOf: "hasBroadcastChannel" },
  /** https://schema.org/providesService */
  providesService: { domain: ["ServiceChannel"], range: ["Service"] },
  /** https://schema.org/publicAccess */
  publicAccess: { domain: ["Place"], range: [boolean] },
  /** https://schema.org/publicTransportClosuresInfo */
  publicTransportClosuresInfo: { domain: ["SpecialAnnouncement"], range: ["WebContent", xsd.string], coerce: "@id" },
  /** https://schema.org/publication */
  publication: { domain: ["CreativeWork"], range: ["PublicationEvent"] },
  /** https://schema.org/publicationType */
  publicationType: { domain: ["MedicalScholarlyArticle"], range: [text, xsd.string] },
  /** https://schema.org/publishedBy */
  publishedBy: { domain: ["PublicationEvent"], range: ["Organization", "Person"] },
  /** https://schema.org/publishedOn */
  publishedOn: { domain: ["PublicationEvent"], range: ["BroadcastService"] },
  /** https://schema.org/publisher */
  publisher: { domain: ["CreativeWork", "FinancialIncentive"], range: ["Organization", "Person"] },
  /** https://schema.org/publisherImprint */
  publisherImprint: { domain: ["CreativeWork"], range: ["Organization"] },
  /** https://schema.org/publishingPrinciples */
  publishingPrinciples: { domain: ["CreativeWork", "Organization", "Person"], range: ["CreativeWork", xsd.string], coerce: "@id" },
  /** https://schema.org/purchaseDate */
  purchaseDate: { domain: ["Product", "Vehicle"], range: [date], coerce: date },
  /** https://schema.org/purchasePriceLimit */
  purchasePriceLimit: { domain: ["FinancialIncentive"], range: ["MonetaryAmount"] },
  /** https://schema.org/purchaseType */
  purchaseType: { domain: ["FinancialIncentive"], range: ["PurchaseType"] },
  /** https://schema.org/qualifications */
  qualifications: { domain: ["JobPosting", "Occupation"], range: ["Credential", text, xsd.string] },
  /** https://schema.org/qualifiedExpense */
  qualifiedExpense: { domain: ["FinancialIncentive"], range: ["IncentiveQualifiedExpenseType"] },
  /** https://schema.org/quarantineGuidelines */
  quarantineGuidelines: { domain: ["SpecialAnnouncement"], range: ["WebContent", xsd.string], coerce: "@id" },
  /** https://schema.org/query */
  query: { domain: ["SearchAction"], range: [text, xsd.string], extends: ["instrument"] },
  /** https://schema.org/quest */
  quest: { domain: ["Game", "VideoGameSeries"], range: ["Thing"] },
  /** https://schema.org/question */
  question: { domain: ["AskAction"], range: ["Question"], extends: ["object"] },
  /** https://schema.org/rangeIncludes */
  rangeIncludes: { domain: ["Property"], range: ["Class"] },
  /** https://schema.org/ratingCount */
  ratingCount: { domain: ["AggregateRating"], range: [xsd.integer] },
  /** https://schema.org/ratingExplanation */
  ratingExplanation: { domain: ["Rating"], range: [text, xsd.string] },
  /** https://schema.org/ratingValue */
  ratingValue: { domain: ["Rating"], range: [xsd.double, text, xsd.string] },
  /** https://schema.org/readBy */
  readBy: { domain: ["Audiobook"], range: ["Person"], extends: ["actor"] },
  /** https://schema.org/readonlyValue */
  readonlyValue: { domain: ["PropertyValueSpecification"], range: [boolean] },
  /** https://schema.org/realEstateAgent */
  realEstateAgent: { domain: ["RentAction"], range: ["RealEstateAgent"], extends: ["participant"] },
  /** https://schema.org/recipe */
  recipe: { domain: ["CookAction"], range: ["Recipe"], extends: ["instrument"] },
  /** https://schema.org/recipeCategory */
  recipeCategory: { domain: ["Recipe"], range: [text, xsd.string] },
  /** https://schema.org/recipeCuisine */
  recipeCuisine: { domain: ["Recipe"], range: [text, xsd.string] },
  /** https://schema.org/recipeIngredient */
  recipeIngredient: { domain: ["Recipe"], range: ["ItemList", "PropertyValue", text, xsd.string], extends: ["supply"] },
  /** https://schema.org/recipeInstructions */
  recipeInstructions: { domain: ["Recipe"], range: ["CreativeWork", "ItemList", text, xsd.string], extends: ["step"] },
  /** https://schema.org/recipeYield */
  recipeYield: { domain: ["Recipe"], range: ["QuantitativeValue", text, xsd.string], extends: ["yield"] },
  /** https://schema.org/recipient */
  recipient: { domain: ["AuthorizeAction", "CommunicateAction", "DonateAction", "GiveAction", "Message", "PayAction", "ReturnAction", "SendAction", "TipAction"], range: ["Audience", "ContactPoint", "Organization", "Person"], extends: ["participant"] },
  /** https://schema.org/recognizedBy */
  recognizedBy: { domain: ["Credential"], range: ["Organization"] },
  /** https://schema.org/recognizingAuthority */
  recognizingAuthority: { domain: ["MedicalEntity"], range: ["Organization"] },
  /** https://schema.org/recommendationStrength */
  recommendationStrength: { domain: ["MedicalGuidelineRecommendation"], range: [text, xsd.string] },
  /** https://schema.org/recommendedIntake */
  recommendedIntake: { domain: ["DietarySupplement"], range: ["RecommendedDoseSchedule"] },
  /** https://schema.org/recordLabel */
  recordLabel: { domain: ["MusicRelease"], range: ["Organization"] },
  /** https://schema.org/recordedAs */
  recordedAs: { domain: ["MusicComposition"], range: ["MusicRecording"], inverseOf: "recordingOf" },
  /** https://schema.org/recordedAt */
  recordedAt: { domain: ["CreativeWork"], range: ["Event"], inverseOf: "recordedIn" },
  /** https://schema.org/recordedIn */
  recordedIn: { domain: ["Event"], range: ["CreativeWork"], inverseOf: "recordedAt" },
  /** https://schema.org/recordingOf */
  recordingOf: { domain: ["MusicRecording"], range: ["MusicComposition"], inverseOf: "recordedAs" },
  /** https://schema.org/recourseLoan */
  recourseLoan: { domain: ["LoanOrCredit"], range: [boolean] },
  /** https://schema.org/referee */
  referee: { domain: ["SportsEvent"], range: ["Person"] },
  /** https://schema.org/referenceQuantity */
  referenceQuantity: { domain: ["UnitPriceSpecification"], range: ["QuantitativeValue"] },
  /** https://schema.org/referencesOrder */
  referencesOrder: { domain: ["Invoice"], range: ["Order"] },
  /** https://schema.org/refundType */
  refundType: { domain: ["MerchantReturnPolicy", "MerchantReturnPolicySeasonalOverride"], range: ["RefundTypeEnumeration"] },
  /** https://schema.org/regionDrained */
  regionDrained: { domain: ["LymphaticVessel", "Vein"], range: ["AnatomicalStructure", "AnatomicalSystem"] },
  /** https://schema.org/regionsAllowed */
  regionsAllowed: { domain: ["MediaObject"], range: ["Place"] },
  /** https://schema.org/relatedAnatomy */
  relatedAnatomy: { domain: ["SuperficialAnatomy"], range: ["AnatomicalStructure", "AnatomicalSystem"] },
  /** https://schema.org/relatedCondition */
  relatedCondition: { domain: ["AnatomicalStructure", "AnatomicalSystem", "SuperficialAnatomy"], range: ["MedicalCondition"] },
  /** https://schema.org/relatedDrug */
  relatedDrug: { domain: ["Drug"], range: ["Drug"] },
  /** https://schema.org/relatedLink */
  relatedLink: { domain: ["WebPage"], range: [xsd.string], coerce: "@id" },
  /** https://schema.org/relatedStructure */
  relatedStructure: { domain: ["AnatomicalSystem"], range: ["AnatomicalStructure"] },
  /** https://schema.org/relatedTherapy */
  relatedTherapy: { domain: ["AnatomicalStructure", "AnatomicalSystem", "SuperficialAnatomy"], range: ["MedicalTherapy"] },
  /** https://schema.org/relatedTo */
  relatedTo: { domain: ["Person"], range: ["Person"] },
  /** https://schema.org/releaseDate */
  releaseDate: { domain: ["Product"], range: [date], coerce: date },
  /** https://schema.org/releaseNotes */
  releaseNotes: { domain: ["SoftwareApplication"], range: [text, xsd.string] },
  /** https://schema.org/releaseOf */
  releaseOf: { domain: ["MusicRelease"], range: ["MusicAlbum"], inverseOf: "albumRelease" },
  /** https://schema.org/releasedEvent */
  releasedEvent: { domain: ["CreativeWork"], range: ["PublicationEvent"] },
  /** https://schema.org/relevantOccupation */
  relevantOccupation: { domain: ["JobPosting"], range: ["Occupation"] },
  /** https://schema.org/relevantSpecialty */
  relevantSpecialty: { domain: ["MedicalEntity"], range: ["MedicalSpecialty"] },
  /** https://schema.org/remainingAttendeeCapacity */
  remainingAttendeeCapacity: { domain: ["Event"], range: [xsd.integer] },
  /** https://schema.org/renegotiableLoan */
  renegotiableLoan: { domain: ["LoanOrCredit"], range: [boolean] },
  /** https://schema.org/repeatCount */
  repeatCount: { domain: ["Schedule"], range: [xsd.integer] },
  /** https://schema.org/repeatFrequency */
  repeatFrequency: { domain: ["Schedule"], range: [duration, text, xsd.string], extends: ["frequency"] },
  /** https://schema.org/repetitions */
  repetitions: { domain: ["ExercisePlan"], range: ["QuantitativeValue", xsd.double] },
  /** https://schema.org/replacee */
  replacee: { domain: ["ReplaceAction"], range: ["Thing"], extends: ["object"] },
  /** https://schema.org/replacer */
  replacer: { domain: ["ReplaceAction"], range: ["Thing"], extends: ["object"] },
  /** https://schema.org/replyToUrl */
  replyToUrl: { domain: ["UserComments"], range: [xsd.string], coerce: "@id" },
  /** https://schema.org/reportNumber */
  reportNumber: { domain: ["Report"], range: [text, xsd.string] },
  /** https://schema.org/representativeOfPage */
  representativeOfPage: { domain: ["ImageObject"], range: [boolean] },
  /** https://schema.org/requiredCollateral */
  requiredCollateral: { domain: ["LoanOrCredit"], range: ["Thing", text, xsd.string] },
  /** https://schema.org/requiredGender */
  requiredGender: { domain: ["PeopleAudience"], range: [text, xsd.string] },
  /** https://schema.org/requiredMaxAge */
  requiredMaxAge: { domain: ["PeopleAudience"], range: [xsd.integer] },
  /** https://schema.org/requiredMinAge */
  requiredMinAge: { domain: ["PeopleAudience"], range: [xsd.integer] },
  /** https://schema.org/requiredQuantity */
  requiredQuantity: { domain: ["HowToItem"], range: ["QuantitativeValue", xsd.double, text, xsd.string] },
  /** https://schema.org/requirements @deprecated Superseded by softwareRequirements. */
  requirements: { domain: ["SoftwareApplication"], range: [text, xsd.string] },
  /** https://schema.org/requiresSubscription */
  requiresSubscription: { domain: ["ActionAccessSpecification", "MediaObject"], range: ["MediaSubscription", boolean] },
  /** https://schema.org/reservationFor */
  reservationFor: { domain: ["Reservation"], range: ["Thing"] },
  /** https://schema.org/reservationId */
  reservationId: { domain: ["Reservation"], range: [text, xsd.string] },
  /** https://schema.org/reservationStatus */
  reservationStatus: { domain: ["Reservation"], range: ["ReservationStatusType"] },
  /** https://schema.org/reservedTicket */
  reservedTicket: { domain: ["Reservation"], range: ["Ticket"] },
  /** https://schema.org/responsibilities */
  responsibilities: { domain: ["JobPosting", "Occupation"], range: [text, xsd.string] },
  /** https://schema.org/restPeriods */
  restPeriods: { domain: ["ExercisePlan"], range: ["QuantitativeValue", text, xsd.string] },
  /** https://schema.org/restockingFee */
  restockingFee: { domain: ["MerchantReturnPolicy", "MerchantReturnPolicySeasonalOverride"], range: ["MonetaryAmount", xsd.double] },
  /** https://schema.org/result */
  result: { domain: ["Action"], range: ["Thing"] },
  /** https://schema.org/resultComment */
  resultComment: { domain: ["CommentAction", "ReplyAction"], range: ["Comment"], extends: ["result"] },
  /** https://schema.org/resultReview */
  resultReview: { domain: ["ReviewAction"], range: ["Review"], extends: ["result"] },
  /** https://schema.org/returnFees */
  returnFees: { domain: ["MerchantReturnPolicy", "MerchantReturnPolicySeasonalOverride"], range: ["ReturnFeesEnumeration"] },
  /** https://schema.org/returnLabelSource */
  returnLabelSource: { domain: ["MerchantReturnPolicy"], range: ["ReturnLabelSourceEnumeration"] },
  /** https://schema.org/returnMethod */
  returnMethod: { domain: ["MerchantReturnPolicy", "MerchantReturnPolicySeasonalOverride"], range: ["ReturnMethodEnumeration"] },
  /** https://schema.org/returnPolicyCategory */
  returnPolicyCategory: { domain: ["MerchantReturnPolicy", "MerchantReturnPolicySeasonalOverride"], range: ["MerchantReturnEnumeration"] },
  /** https://schema.org/returnPolicyCountry */
  returnPolicyCountry: { domain: ["MerchantReturnPolicy"], range: ["Country", text, xsd.string] },
  /** https://schema.org/returnPolicySeasonalOverride */
  returnPolicySeasonalOverride: { domain: ["MerchantReturnPolicy"], range: ["MerchantReturnPolicySeasonalOverride"] },
  /** https://schema.org/returnShippingFeesAmount */
  returnShippingFeesAmount: { domain: ["MerchantReturnPolicy", "MerchantReturnPolicySeasonalOverride"], range: ["MonetaryAmount"] },
  /** https://schema.org/review */
  review: { domain: ["Brand", "CreativeWork", "Event", "Offer", "Organization", "Place", "Product", "Service"], range: ["Review"] },
  /** https://schema.org/reviewAspect */
  reviewAspect: { domain: ["Guide", "Rating", "Review"], range: ["StructuredValue", text, xsd.string] },
  /** https://schema.org/reviewBody */
  reviewBody: { domain: ["Review"], range: [text, xsd.string] },
  /** https://schema.org/reviewCount */
  reviewCount: { domain: ["AggregateRating"], range: [xsd.integer] },
  /** https://schema.org/reviewRating */
  reviewRating: { domain: ["Review"], range: ["Rating"] },
  /** https://schema.org/reviewedBy */
  reviewedBy: { domain: ["WebPage"], range: ["Organization", "Person"] },
  /** https://schema.org/reviews @deprecated Superseded by review. */
  reviews: { domain: ["CreativeWork", "Offer", "Organization", "Place", "Product"], range: ["Review"] },
  /** https://schema.org/riskFactor */
  riskFactor: { domain: ["MedicalCondition"], range: ["MedicalRiskFactor"] },
  /** https://schema.org/risks */
  risks: { domain: ["Diet"], range: [text, xsd.string] },
  /** https://schema.org/roleName */
  roleName: { domain: ["Role"], range: [text, xsd.string] },
  /** https://schema.org/roofLoad */
  roofLoad: { domain: ["BusOrCoach", "Car"], range: ["QuantitativeValue"] },
  /** https://schema.org/rsvpResponse */
  rsvpResponse: { domain: ["RsvpAction"], range: ["RsvpResponseType"] },
  /** https://schema.org/runsTo */
  runsTo: { domain: ["LymphaticVessel"], range: ["Vessel"] },
  /** https://schema.org/runtime @deprecated Superseded by runtimePlatform. */
  runtime: { domain: ["SoftwareSourceCode"], range: [text, xsd.string] },
  /** https://schema.org/runtimePlatform */
  runtimePlatform: { domain: ["SoftwareApplication", "SoftwareSourceCode"], range: ["RuntimePlatform", text, xsd.string] },
  /** https://schema.org/rxcui */
  rxcui: { domain: ["Drug"], range: [text, xsd.string] },
  /** https://schema.org/safetyConsideration */
  safetyConsideration: { domain: ["DietarySupplement"], range: [text, xsd.string] },
  /** https://schema.org/salaryCurrency */
  salaryCurrency: { domain: ["EmployeeRole", "JobPosting"], range: [text, xsd.string] },
  /** https://schema.org/salaryUponCompletion */
  salaryUponCompletion: { domain: ["EducationalOccupationalProgram"], range: ["MonetaryAmountDistribution"] },
  /** https://schema.org/sameAs */
  sameAs: { domain: ["Thing"], range: [xsd.string], coerce: "@id" },
  /** https://schema.org/sampleType @deprecated Superseded by codeSampleType. */
  sampleType: { domain: ["SoftwareSourceCode"], range: [text, xsd.string] },
  /** https://schema.org/saturatedFatContent */
  saturatedFatContent: { domain: ["NutritionInformation"], range: [xsd.double, text] },
  /** https://schema.org/scheduleTimezone */
  scheduleTimezone: { domain: ["Schedule"], range: [text, xsd.string] },
  /** https://schema.org/scheduledPaymentDate */
  scheduledPaymentDate: { domain: ["Invoice"], range: [date], coerce: date },
  /** https://schema.org/scheduledTime */
  scheduledTime: { domain: ["PlanAction"], range: [dateTime, date], coerce: date },
  /** https://schema.org/schemaVersion */
  schemaVersion: { domain: ["CreativeWork"], range: [text, xsd.string] },
  /** https://schema.org/schoolClosuresInfo */
  schoolClosuresInfo: { domain: ["SpecialAnnouncement"], range: ["WebContent", xsd.string], coerce: "@id" },
  /** https://schema.org/screenCount */
  screenCount: { domain: ["MovieTheater"], range: [xsd.double] },
  /** https://schema.org/screenshot */
  screenshot: { domain: ["SoftwareApplication"], range: ["ImageObject", xsd.string], coerce: "@id" },
  /** https://schema.org/sdDatePublished */
  sdDatePublished: { domain: ["CreativeWork"], range: [date], coerce: date },
  /** https://schema.org/sdLicense */
  sdLicense: { domain: ["CreativeWork"], range: ["CreativeWork", xsd.string], coerce: "@id" },
  /** https://schema.org/sdPublisher */
  sdPublisher: { domain: ["CreativeWork"], range: ["Organization", "Person"] },
  /** https://schema.org/season @deprecated Superseded by containsSeason. */
  season: { domain: ["RadioSeries", "TVSeries", "VideoGameSeries"], range: ["CreativeWorkSeason", xsd.string], extends: ["hasPart"], coerce: "@id" },
  /** https://schema.org/seasonNumber */
  seasonNumber: { domain: ["CreativeWorkSeason"], range: [xsd.integer, text, xsd.string], extends: ["position"] },
  /** https://schema.org/seasonalOverride */
  seasonalOverride: { domain: ["ShippingConditions"], range: ["OpeningHoursSpecification"] },
  /** https://schema.org/seasons @deprecated Superseded by season. */
  seasons: { domain: ["RadioSeries", "TVSeries", "VideoGameSeries"], range: ["CreativeWorkSeason"] },
  /** https://schema.org/seatNumber */
  seatNumber: { domain: ["Seat"], range: [text, xsd.string] },
  /** https://schema.org/seatRow */
  seatRow: { domain: ["Seat"], range: [text, xsd.string] },
  /** https://schema.org/seatSection */
  seatSection: { domain: ["Seat"], range: [text, xsd.string] },
  /** https://schema.org/seatingCapacity */
  seatingCapacity: { domain: ["Vehicle"], range: ["QuantitativeValue", xsd.double] },
  /** https://schema.org/seatingType */
  seatingType: { domain: ["Seat"], range: ["QualitativeValue", text, xsd.string] },
  /** https://schema.org/secondaryPrevention */
  secondaryPrevention: { domain: ["MedicalCondition"], range: ["Drug", "DrugClass", "LifestyleModification", "MedicalTherapy"] },
  /** https://schema.org/securityClearanceRequirement */
  securityClearanceRequirement: { domain: ["JobPosting"], range: [text, xsd.string] },
  /** https://schema.org/securityScreening */
  securityScreening: { domain: ["FlightReservation"], range: [text, xsd.string] },
  /** https://schema.org/seeks */
  seeks: { domain: ["Organization", "Person"], range: ["Demand"] },
  /** https://schema.org/seller */
  seller: { domain: ["BuyAction", "Demand", "Flight", "Offer", "Order"], range: ["Organization", "Person"], extends: ["participant"] },
  /** https://schema.org/sender */
  sender: { domain: ["Message", "ReceiveAction"], range: ["Audience", "Organization", "Person"], extends: ["participant"] },
  /** https://schema.org/sensoryRequirement */
  sensoryRequirement: { domain: ["JobPosting"], range: ["DefinedTerm", text, xsd.string] },
  /** https://schema.org/sensoryUnit */
  sensoryUnit: { domain: ["Nerve"], range: ["AnatomicalStructure", "SuperficialAnatomy"] },
  /** https://schema.org/serialNumber */
  serialNumber: { domain: ["Demand", "IndividualProduct", "Offer"], range: [text, xsd.string], extends: ["identifier"] },
  /** https://schema.org/seriousAdverseOutcome */
  seriousAdverseOutcome: { domain: ["MedicalDevice", "MedicalTherapy"], range: ["MedicalEntity"] },
  /** https://schema.org/serverStatus */
  serverStatus: { domain: ["GameServer"], range: ["GameServerStatus"] },
  /** https://schema.org/servesCuisine */
  servesCuisine: { domain: ["FoodEstablishment"], range: [text, xsd.string] },
  /** https://schema.org/serviceArea @deprecated Superseded by areaServed. */
  serviceArea: { domain: ["ContactPoint", "Organization", "Service"], range: ["AdministrativeArea", "GeoShape", "Place"] },
  /** https://schema.org/serviceAudience @deprecated Superseded by audience. */
  serviceAudience: { domain: ["Service"], range: ["Audience"] },
  /** https://schema.org/serviceLocation */
  serviceLocation: { domain: ["ServiceChannel"], range: ["Place"] },
  /** https://schema.org/serviceOperator */
  serviceOperator: { domain: ["GovernmentService"], range: ["Organization"] },
  /** https://schema.org/serviceOutput */
  serviceOutput: { domain: ["Service"], range: ["Thing"] },
  /** https://schema.org/servicePhone */
  servicePhone: { domain: ["ServiceChannel"], range: ["ContactPoint"] },
  /** https://schema.org/servicePostalAddress */
  servicePostalAddress: { domain: ["ServiceChannel"], range: ["PostalAddress"] },
  /** https://schema.org/serviceSmsNumber */
  serviceSmsNumber: { domain: ["ServiceChannel"], range: ["ContactPoint"] },
  /** https://schema.org/serviceType */
  serviceType: { domain: ["Service"], range: ["GovernmentBenefitsType", text, xsd.string] },
  /** https://schema.org/serviceUrl */
  serviceUrl: { domain: ["ServiceChannel"], range: [xsd.string], coerce: "@id" },
  /** https://schema.org/servingSize */
  servingSize: { domain: ["NutritionInformation"], range: [text, xsd.string] },
  /** https://schema.org/sha256 */
  sha256: { domain: ["MediaObject"], range: [text, xsd.string], extends: ["description"] },
  /** https://schema.org/sharedContent */
  sharedContent: { domain: ["Comment", "SocialMediaPosting"], range: ["CreativeWork"] },
  /** https://schema.org/shippingConditions */
  shippingConditions: { domain: ["ShippingService"], range: ["ShippingConditions"] },
  /** https://schema.org/shippingDestination */
  shippingDestination: { domain: ["OfferShippingDetails", "ShippingConditions", "ShippingRateSettings"], range: ["DefinedRegion"] },
  /** https://schema.org/shippingDetails */
  shippingDetails: { domain: ["Offer"], range: ["OfferShippingDetails"] },
  /** https://schema.org/shippingOrigin */
  shippingOrigin: { domain: ["OfferShippingDetails", "ShippingConditions"], range: ["DefinedRegion"] },
  /** https://schema.org/shippingRate */
  shippingRate: { domain: ["OfferShippingDetails", "ShippingConditions", "ShippingRateSettings"], range: ["MonetaryAmount", "ShippingRateSettings"] },
  /** https://schema.org/sibling */
  sibling: { domain: ["Person"], range: ["Person"] },
  /** https://schema.org/siblings @deprecated Superseded by sibling. */
  siblings: { domain: ["Person"], range: ["Person"] },
  /** https://schema.org/signDetected */
  signDetected: { domain: ["MedicalTest"], range: ["MedicalSign"] },
  /** https://schema.org/signOrSymptom */
  signOrSymptom: { domain: ["MedicalCondition"], range: ["MedicalSignOrSymptom"] },
  /** https://schema.org/significance */
  significance: { domain: ["SuperficialAnatomy"], range: [text, xsd.string] },
  /** https://schema.org/significantLink */
  significantLink: { domain: ["WebPage"], range: [xsd.string], coerce: "@id" },
  /** https://schema.org/significantLinks @deprecated Superseded by significantLink. */
  significantLinks: { domain: ["WebPage"], range: [xsd.string], coerce: "@id" },
  /** https://schema.org/size */
  size: { domain: ["CreativeWork", "Product"], range: ["DefinedTerm", "QuantitativeValue", "SizeSpecification", text, xsd.string] },
  /** https://schema.org/sizeGroup */
  sizeGroup: { domain: ["SizeSpecification"], range: ["SizeGroupEnumeration", text, xsd.string] },
  /** https://schema.org/sizeSystem */
  sizeSystem: { domain: ["SizeSpecification"], range: ["SizeSystemEnumeration", text, xsd.string] },
  /** https://schema.org/skills */
  skills: { domain: ["JobPosting", "Occupation", "Organization", "Person"], range: ["DefinedTerm", text, xsd.string] },
  /** https://schema.org/sku */
  sku: { domain: ["Demand", "Offer", "Product"], range: [text, xsd.string], extends: ["identifier"] },
  /** https://schema.org/slogan */
  slogan: { domain: ["Brand", "Organization", "Place", "Product", "Service"], range: [text, xsd.string] },
  /** https://schema.org/smiles */
  smiles: { domain: ["MolecularEntity"], range: [text, xsd.string], extends: ["hasRepresentation"] },
  /** https://schema.org/smokingAllowed */
  smokingAllowed: { domain: ["Place"], range: [boolean] },
  /** https://schema.org/sodiumContent */
  sodiumContent: { domain: ["NutritionInformation"], range: [xsd.double, text] },
  /** https://schema.org/softwareAddOn */
  softwareAddOn: { domain: ["SoftwareApplication"], range: ["SoftwareApplication"] },
  /** https://schema.org/softwareHelp */
  softwareHelp: { domain: ["SoftwareApplication"], range: ["CreativeWork"] },
  /** https://schema.org/softwareRequirements */
  softwareRequirements: { domain: ["SoftwareApplication"], range: ["SoftwareApplication", text, xsd.string] },
  /** https://schema.org/softwareVersion */
  softwareVersion: { domain: ["SoftwareApplication"], range: [text, xsd.string] },
  /** https://schema.org/source */
  source: { domain: ["InstantaneousEvent"], range: ["Thing"] },
  /** https://schema.org/sourceOrganization */
  sourceOrganization: { domain: ["CreativeWork"], range: ["Organization"] },
  /** https://schema.org/sourcedFrom */
  sourcedFrom: { domain: ["Nerve"], range: ["BrainStructure"] },
  /** https://schema.org/spatial */
  spatial: { domain: ["CreativeWork"], range: ["Place"] },
  /** https://schema.org/spatialCoverage */
  spatialCoverage: { domain: ["CreativeWork"], range: ["Place"], extends: ["contentLocation"] },
  /** https://schema.org/speakable */
  speakable: { domain: ["Article", "WebPage"], range: ["SpeakableSpecification", xsd.string], coerce: "@id" },
  /** https://schema.org/specialCommitments */
  specialCommitments: { domain: ["JobPosting"], range: [text, xsd.string] },
  /** https://schema.org/specialOpeningHoursSpecification */
  specialOpeningHoursSpecification: { domain: ["Place"], range: ["OpeningHoursSpecification"] },
  /** https://schema.org/specialty */
  specialty: { domain: ["WebPage"], range: ["Specialty"] },
  /** https://schema.org/speechToTextMarkup */
  speechToTextMarkup: { domain: ["PronounceableText"], range: [text, xsd.string] },
  /** https://schema.org/speed */
  speed: { domain: ["Vehicle"], range: ["QuantitativeValue"] },
  /** https://schema.org/spokenByCharacter */
  spokenByCharacter: { domain: ["Quotation"], range: ["Organization", "Person"] },
  /** https://schema.org/sponsor */
  sponsor: { domain: ["CreativeWork", "Event", "Grant", "MedicalStudy", "Organization", "Person"], range: ["Organization", "Person"] },
  /** https://schema.org/sport */
  sport: { domain: ["SportsEvent", "SportsOrganization"], range: [text, xsd.string] },
  /** https://schema.org/sportsActivityLocation */
  sportsActivityLocation: { domain: ["ExerciseAction"], range: ["SportsActivityLocation"], extends: ["location"] },
  /** https://schema.org/sportsEvent */
  sportsEvent: { domain: ["ExerciseAction"], range: ["SportsEvent"], extends: ["location"] },
  /** https://schema.org/sportsTeam */
  sportsTeam: { domain: ["ExerciseAction"], range: ["SportsTeam"], extends: ["participant"] },
  /** https://schema.org/spouse */
  spouse: { domain: ["Person"], range: ["Person"] },
  /** https://schema.org/stage */
  stage: { domain: ["MedicalCondition"], range: ["MedicalConditionStage"] },
  /** https://schema.org/stageAsNumber */
  stageAsNumber: { domain: ["MedicalConditionStage"], range: [xsd.double] },
  /** https://schema.org/starRating */
  starRating: { domain: ["FoodEstablishment", "LodgingBusiness"], range: ["Rating"] },
  /** https://schema.org/startDate */
  startDate: { domain: ["CreativeWorkSeason", "CreativeWorkSeries", "DatedMoneySpecification", "EducationalOccupationalProgram", "Event", "MerchantReturnPolicySeasonalOverride", "Role", "Schedule"], range: [dateTime, date], coerce: date },
  /** https://schema.org/startOffset */
  startOffset: { domain: ["Clip", "SeekToAction"], range: ["HyperTocEntry", xsd.double] },
  /** https://schema.org/startTime */
  startTime: { domain: ["Action", "FoodEstablishmentReservation", "InteractionCounter", "MediaObject", "Schedule"], range: [dateTime, time] },
  /** https://schema.org/statType */
  statType: { domain: ["StatisticalVariable"], range: ["Property", text, xsd.string] },
  /** https://schema.org/status */
  status: { domain: ["MedicalCondition", "MedicalProcedure", "MedicalStudy"], range: ["EventStatusType", "MedicalStudyStatus", text, xsd.string] },
  /** https://schema.org/steeringPosition */
  steeringPosition: { domain: ["Vehicle"], range: ["SteeringPositionValue"] },
  /** https://schema.org/step */
  step: { domain: ["HowTo"], range: ["CreativeWork", "HowToSection", "HowToStep", text, xsd.string] },
  /** https://schema.org/stepValue */
  stepValue: { domain: ["PropertyValueSpecification"], range: [xsd.double] },
  /** https://schema.org/steps @deprecated Superseded by step. */
  steps: { domain: ["HowTo", "HowToSection"], range: ["CreativeWork", "ItemList", text, xsd.string] },
  /** https://schema.org/storageRequirements */
  storageRequirements: { domain: ["SoftwareApplication"], range: [text, xsd.string] },
  /** https://schema.org/streetAddress */
  streetAddress: { domain: ["PostalAddress"], range: [text, xsd.string] },
  /** https://schema.org/strengthUnit */
  strengthUnit: { domain: ["DrugStrength"], range: [text, xsd.string] },
  /** https://schema.org/strengthValue */
  strengthValue: { domain: ["DrugStrength"], range: [xsd.double] },
  /** https://schema.org/structuralClass */
  structuralClass: { domain: ["Joint"], range: [text, xsd.string] },
  /** https://schema.org/study */
  study: { domain: ["MedicalEntity"], range: ["MedicalStudy"] },
  /** https://schema.org/studyDesign */
  studyDesign: { domain: ["MedicalObservationalStudy"], range: ["MedicalObservationalStudyDesign"] },
  /** https://schema.org/studyLocation */
  studyLocation: { domain: ["MedicalStudy"], range: ["AdministrativeArea"] },
  /** https://schema.org/studySubject */
  studySubject: { domain: ["MedicalStudy"], range: ["MedicalEntity"] },
  /** https://schema.org/subEvent */
  subEvent: { domain: ["Event"], range: ["Event"], inverseOf: "superEvent" },
  /** https://schema.org/subEvents @deprecated Superseded by subEvent. */
  subEvents: { domain: ["Event"], range: ["Event"] },
  /** https://schema.org/subOrganization */
  subOrganization: { domain: ["Organization"], range: ["Organization"], inverseOf: "parentOrganization" },
  /** https://schema.org/subReservation */
  subReservation: { domain: ["ReservationPackage"], range: ["Reservation"] },
  /** https://schema.org/subStageSuffix */
  subStageSuffix: { domain: ["MedicalConditionStage"], range: [text, xsd.string] },
  /** https://schema.org/subStructure */
  subStructure: { domain: ["AnatomicalStructure"], range: ["AnatomicalStructure"] },
  /** https://schema.org/subTest */
  subTest: { domain: ["MedicalTestPanel"], range: ["MedicalTest"] },
  /** https://schema.org/subTrip */
  subTrip: { domain: ["Trip"], range: ["Trip"], inverseOf: "partOfTrip" },
  /** https://schema.org/subjectOf */
  subjectOf: { domain: ["Thing"], range: ["CreativeWork", "Event"], inverseOf: "about" },
  /** https://schema.org/subtitleLanguage */
  subtitleLanguage: { domain: ["BroadcastEvent", "Movie", "ScreeningEvent", "TVEpisode"], range: ["Language", text, xsd.string] },
  /** https://schema.org/successorOf */
  successorOf: { domain: ["ProductModel"], range: ["ProductModel"] },
  /** https://schema.org/sugarContent */
  sugarContent: { domain: ["NutritionInformation"], range: [xsd.double, text] },
  /** https://schema.org/suggestedAge */
  suggestedAge: { domain: ["PeopleAudience", "SizeSpecification"], range: ["QuantitativeValue"] },
  /** https://schema.org/suggestedAnswer */
  suggestedAnswer: { domain: ["Question"], range: ["Answer", "ItemList"] },
  /** https://schema.org/suggestedGender */
  suggestedGender: { domain: ["PeopleAudience", "SizeSpecification"], range: ["GenderType", text, xsd.string] },
  /** https://schema.org/suggestedMaxAge */
  suggestedMaxAge: { domain: ["PeopleAudience"], range: [xsd.double] },
  /** https://schema.org/suggestedMeasurement */
  suggestedMeasurement: { domain: ["PeopleAudience", "SizeSpecification"], range: ["QuantitativeValue"] },
  /** https://schema.org/suggestedMinAge */
  suggestedMinAge: { domain: ["PeopleAudience"], range: [xsd.double] },
  /** https://schema.org/suitableForDiet */
  suitableForDiet: { domain: ["MenuItem", "Recipe"], range: ["Diet", "RestrictedDiet"] },
  /** https://schema.org/superEvent */
  superEvent: { domain: ["Event"], range: ["Event"], inverseOf: "subEvent" },
  /** https://schema.org/supersededBy */
  supersededBy: { domain: ["Class", "Enumeration", "Property"], range: ["Class", "Enumeration", "Property"] },
  /** https://schema.org/supply */
  supply: { domain: ["HowTo", "HowToDirection"], range: ["HowToSupply", text, xsd.string], extends: ["instrument"] },
  /** https://schema.org/supplyTo */
  supplyTo: { domain: ["Artery"], range: ["AnatomicalStructure"] },
  /** https://schema.org/supportingData */
  supportingData: { domain: ["SoftwareApplication"], range: ["DataFeed"] },
  /** https://schema.org/surface @deprecated Superseded by artworkSurface. */
  surface: { domain: ["VisualArtwork"], range: [text, xsd.string], extends: ["material"] },
  /** https://schema.org/syllabusSections */
  syllabusSections: { domain: ["Course"], range: ["Syllabus"] },
  /** https://schema.org/target */
  target: { domain: ["Action"], range: ["EntryPoint", xsd.string], coerce: "@id" },
  /** https://schema.org/targetCollection */
  targetCollection: { domain: ["UpdateAction"], range: ["Thing"], extends: ["object"] },
  /** https://schema.org/targetDescription */
  targetDescription: { domain: ["AlignmentObject"], range: [text, xsd.string] },
  /** https://schema.org/targetName */
  targetName: { domain: ["AlignmentObject"], range: [text, xsd.string] },
  /** https://schema.org/targetPlatform */
  targetPlatform: { domain: ["APIReference"], range: [text, xsd.string] },
  /** https://schema.org/targetPopulation */
  targetPopulation: { domain: ["DietarySupplement", "DoseSchedule"], range: [text, xsd.string] },
  /** https://schema.org/targetProduct */
  targetProduct: { domain: ["SoftwareSourceCode"], range: ["SoftwareApplication"] },
  /** https://schema.org/targetUrl */
  targetUrl: { domain: ["AlignmentObject"], range: [xsd.string], coerce: "@id" },
  /** https://schema.org/taxID */
  taxID: { domain: ["Organization", "Person"], range: [text, xsd.string], extends: ["identifier"] },
  /** https://schema.org/taxonRank */
  taxonRank: { domain: ["Taxon"], range: ["PropertyValue", text, xsd.string] },
  /** https://schema.org/taxonomicRange */
  taxonomicRange: { domain: ["BioChemEntity"], range: ["DefinedTerm", "Taxon", text, xsd.string] },
  /** https://schema.org/teaches */
  teaches: { domain: ["CreativeWork", "EducationEvent", "LearningResource"], range: ["DefinedTerm", text, xsd.string] },
  /** https://schema.org/telephone */
  telephone: { domain: ["ContactPoint", "Organization", "Person", "Place"], range: [text, xsd.string] },
  /** https://schema.org/temporal */
  temporal: { domain: ["CreativeWork"], range: [dateTime, text, xsd.string] },
  /** https://schema.org/temporalCoverage */
  temporalCoverage: { domain: ["CreativeWork"], range: [dateTime, text, xsd.string] },
  /** https://schema.org/termCode */
  termCode: { domain: ["DefinedTerm"], range: [text, xsd.string] },
  /** https://schema.org/termDuration */
  termDuration: { domain: ["EducationalOccupationalProgram"], range: [duration] },
  /** https://schema.org/termsOfService */
  termsOfService: { domain: ["Service"], range: [text, xsd.string] },
  /** https://schema.org/termsPerYear */
  termsPerYear: { domain: ["EducationalOccupationalProgram"], range: [xsd.double] },
  /** https://schema.org/text */
  text: { domain: ["CreativeWork"], range: [text, xsd.string] },
  /** https://schema.org/textValue */
  textValue: { domain: ["PronounceableText"], range: [text, xsd.string] },
  /** https://schema.org/thumbnail */
  thumbnail: { domain: ["CreativeWork"], range: ["ImageObject"] },
  /** https://schema.org/thumbnailUrl */
  thumbnailUrl: { domain: ["CreativeWork"], range: [xsd.string], coerce: "@id" },
  /** https://schema.org/tickerSymbol */
  tickerSymbol: { domain: ["Corporation"], range: [text, xsd.string] },
  /** https://schema.org/ticketNumber */
  ticketNumber: { domain: ["Ticket"], range: [text, xsd.string] },
  /** https://schema.org/ticketToken */
  ticketToken: { domain: ["Ticket"], range: [text, xsd.string] },
  /** https://schema.org/ticketedSeat */
  ticketedSeat: { domain: ["Ticket"], range: ["Seat"] },
  /** https://schema.org/timeOfDay */
  timeOfDay: { domain: ["EducationalOccupationalProgram"], range: [text, xsd.string] },
  /** https://schema.org/timeRequired */
  timeRequired: { domain: ["CreativeWork"], range: [duration] },
  /** https://schema.org/timeToComplete */
  timeToComplete: { domain: ["EducationalOccupationalProgram"], range: [duration] },
  /** https://schema.org/timestamp */
  timestamp: { domain: ["InstantaneousEvent"], range: [dateTime] },
  /** https://schema.org/tissueSample */
  tissueSample: { domain: ["PathologyTest"], range: [text, xsd.string] },
  /** https://schema.org/title */
  title: { domain: ["JobPosting"], range: [text, xsd.string] },
  /** https://schema.org/titleEIDR */
  titleEIDR: { domain: ["Movie", "TVEpisode", "TVSeason", "TVSeries"], range: [text, xsd.string], extends: ["identifier"] },
  /** https://schema.org/toLocation */
  toLocation: { domain: ["ExerciseAction", "InsertAction", "MoveAction", "TransferAction"], range: ["Place"], extends: ["location"] },
  /** https://schema.org/toRecipient */
  toRecipient: { domain: ["Message"], range: ["Audience", "ContactPoint", "Organization", "Person"], extends: ["recipient"] },
  /** https://schema.org/tocContinuation */
  tocContinuation: { domain: ["HyperTocEntry"], range: ["HyperTocEntry"] },
  /** https://schema.org/tocEntry */
  tocEntry: { domain: ["HyperToc"], range: ["HyperTocEntry"], extends: ["hasPart"] },
  /** https://schema.org/tongueWeight */
  tongueWeight: { domain: ["Vehicle"], range: ["QuantitativeValue"] },
  /** https://schema.org/tool */
  tool: { domain: ["HowTo", "HowToDirection"], range: ["HowToTool", text, xsd.string], extends: ["instrument"] },
  /** https://schema.org/torque */
  torque: { domain: ["EngineSpecification"], range: ["QuantitativeValue"] },
  /** https://schema.org/totalHistoricalEnrollment */
  totalHistoricalEnrollment: { domain: ["Course"], range: [xsd.integer] },
  /** https://schema.org/totalJobOpenings */
  totalJobOpenings: { domain: ["JobPosting"], range: [xsd.integer] },
  /** https://schema.org/totalPaymentDue */
  totalPaymentDue: { domain: ["Invoice"], range: ["MonetaryAmount", "PriceSpecification"] },
  /** https://schema.org/totalPrice */
  totalPrice: { domain: ["Reservation", "Ticket"], range: ["PriceSpecification", xsd.double, text, xsd.string] },
  /** https://schema.org/totalTime */
  totalTime: { domain: ["HowTo", "HowToDirection"], range: [duration] },
  /** https://schema.org/tourBookingPage */
  tourBookingPage: { domain: ["Accommodation", "ApartmentComplex", "Place"], range: [xsd.string], coerce: "@id" },
  /** https://schema.org/touristType */
  touristType: { domain: ["TouristAttraction", "TouristDestination", "TouristTrip"], range: ["Audience", text, xsd.string] },
  /** https://schema.org/track */
  track: { domain: ["MusicGroup", "MusicPlaylist"], range: ["ItemList", "MusicRecording"] },
  /** https://schema.org/trackingNumber */
  trackingNumber: { domain: ["ParcelDelivery"], range: [text, xsd.string] },
  /** https://schema.org/trackingUrl */
  trackingUrl: { domain: ["ParcelDelivery"], range: [xsd.string], coerce: "@id" },
  /** https://schema.org/tracks @deprecated Superseded by track. */
  tracks: { domain: ["MusicGroup", "MusicPlaylist"], range: ["MusicRecording"] },
  /** https://schema.org/trailer */
  trailer: { domain: ["CreativeWorkSeason", "Episode", "Movie", "MovieSeries", "RadioSeries", "TVSeries", "VideoGame", "VideoGameSeries"], range: ["VideoObject"] },
  /** https://schema.org/trailerWeight */
  trailerWeight: { domain: ["Vehicle"], range: ["QuantitativeValue"] },
  /** https://schema.org/trainName */
  trainName: { domain: ["TrainTrip"], range: [text, xsd.string] },
  /** https://schema.org/trainNumber */
  trainNumber: { domain: ["TrainTrip"], range: [text, xsd.string] },
  /** https://schema.org/trainingSalary */
  trainingSalary: { domain: ["EducationalOccupationalProgram", "WorkBasedProgram"], range: ["MonetaryAmountDistribution"] },
  /** https://schema.org/transFatContent */
  transFatContent: { domain: ["NutritionInformation"], range: [xsd.double, text] },
  /** https://schema.org/transcript */
  transcript: { domain: ["AudioObject", "VideoObject"], range: [text, xsd.string] },
  /** https://schema.org/transitTime */
  transitTime: { domain: ["ShippingConditions", "ShippingDeliveryTime"], range: ["QuantitativeValue", "ServicePeriod"] },
  /** https://schema.org/translationOfWork */
  translationOfWork: { domain: ["CreativeWork"], range: ["CreativeWork"], inverseOf: "workTranslation" },
  /** https://schema.org/translator */
  translator: { domain: ["CreativeWork", "Event"], range: ["Organization", "Person"] },
  /** https://schema.org/transmissionMethod */
  transmissionMethod: { domain: ["InfectiousDisease"], range: [text, xsd.string] },
  /** https://schema.org/travelBans */
  travelBans: { domain: ["SpecialAnnouncement"], range: ["WebContent", xsd.string], coerce: "@id" },
  /** https://schema.org/trialDesign */
  trialDesign: { domain: ["MedicalTrial"], range: ["MedicalTrialDesign"] },
  /** https://schema.org/tributary */
  tributary: { domain: ["Vein"], range: ["AnatomicalStructure"] },
  /** https://schema.org/tripOrigin */
  tripOrigin: { domain: ["Trip"], range: ["Place"] },
  /** https://schema.org/typeOfBed */
  typeOfBed: { domain: ["BedDetails"], range: ["BedType", text, xsd.string] },
  /** https://schema.org/typeOfGood */
  typeOfGood: { domain: ["OwnershipInfo", "TypeAndQuantityNode"], range: ["Product", "Service"] },
  /** https://schema.org/typicalAgeRange */
  typicalAgeRange: { domain: ["CreativeWork", "Event"], range: [text, xsd.string] },
  /** https://schema.org/typicalCreditsPerTerm */
  typicalCreditsPerTerm: { domain: ["EducationalOccupationalProgram"], range: ["StructuredValue", xsd.integer] },
  /** https://schema.org/typicalTest */
  typicalTest: { domain: ["MedicalCondition"], range: ["MedicalTest"] },
  /** https://schema.org/underName */
  underName: { domain: ["Reservation", "Ticket"], range: ["Organization", "Person"] },
  /** https://schema.org/unitCode */
  unitCode: { domain: ["PropertyValue", "QuantitativeValue", "TypeAndQuantityNode", "UnitPriceSpecification"], range: [text, xsd.string] },
  /** https://schema.org/unitText */
  unitText: { domain: ["PropertyValue", "QuantitativeValue", "TypeAndQuantityNode", "UnitPriceSpecification"], range: [text, xsd.string] },
  /** https://schema.org/unnamedSourcesPolicy */
  unnamedSourcesPolicy: { domain: ["NewsMediaOrganization", "Organization"], range: ["CreativeWork", xsd.string], extends: ["publishingPrinciples"], coerce: "@id" },
  /** https://schema.org/unsaturatedFatContent */
  unsaturatedFatContent: { domain: ["NutritionInformation"], range: [xsd.double, text] },
  /** https://schema.org/uploadDate */
  uploadDate: { domain: ["MediaObject"], range: [dateTime, date], coerce: date },
  /** https://schema.org/upvoteCount */
  upvoteCount: { domain: ["Comment"], range: [xsd.integer] },
  /** https://schema.org/url */
  url: { domain: ["Thing"], range: [xsd.string], coerce: "@id" },
  /** https://schema.org/urlTemplate */
  urlTemplate: { domain: ["EntryPoint"], range: [text, xsd.string] },
  /** https://schema.org/usNPI */
  usNPI: { domain: ["Physician"], range: [text, xsd.string], extends: ["identifier"] },
  /** https://schema.org/usageInfo */
  usageInfo: { domain: ["CreativeWork"], range: ["CreativeWork", xsd.string], coerce: "@id" },
  /** https://schema.org/usedToDiagnose */
  usedToDiagnose: { domain: ["MedicalTest"], range: ["MedicalCondition"] },
  /** https://schema.org/userInteractionCount */
  userInteractionCount: { domain: ["InteractionCounter"], range: [xsd.integer] },
  /** https://schema.org/usesDevice */
  usesDevice: { domain: ["MedicalTest"], range: ["MedicalDevice"] },
  /** https://schema.org/usesHealthPlanIdStandard */
  usesHealthPlanIdStandard: { domain: ["HealthInsurancePlan"], range: [text, xsd.string] },
  /** https://schema.org/utterances */
  utterances: { domain: ["HyperTocEntry"], range: [text, xsd.string] },
  /** https://schema.org/validFor */
  validFor: { domain: ["Credential", "Permit"], range: [duration] },
  /** https://schema.org/validForMemberTier */
  validForMemberTier: { domain: ["MerchantReturnPolicy", "Offer", "OfferShippingDetails", "PriceSpecification", "ShippingService"], range: ["MemberProgramTier"] },
  /** https://schema.org/validFrom */
  validFrom: { domain: ["Certification", "Demand", "FinancialIncentive", "LocationFeatureSpecification", "MonetaryAmount", "Offer", "OpeningHoursSpecification", "Permit", "PriceSpecification"], range: [dateTime, date], coerce: date },
  /** https://schema.org/validIn */
  validIn: { domain: ["Certification", "Credential", "Permit"], range: ["AdministrativeArea"] },
  /** https://schema.org/validThrough */
  validThrough: { domain: ["Demand", "FinancialIncentive", "JobPosting", "LocationFeatureSpecification", "MonetaryAmount", "Offer", "OpeningHoursSpecification", "PriceSpecification"], range: [dateTime, date], coerce: date },
  /** https://schema.org/validUntil */
  validUntil: { domain: ["Permit"], range: [date], coerce: date },
  /** https://schema.org/value */
  value: { domain: ["MonetaryAmount", "PropertyValue", "QuantitativeValue"], range: ["StructuredValue", boolean, xsd.double, text, xsd.string] },
  /** https://schema.org/valueAddedTaxIncluded */
  valueAddedTaxIncluded: { domain: ["PriceSpecification"], range: [boolean] },
  /** https://schema.org/valueMaxLength */
  valueMaxLength: { domain: ["PropertyValueSpecification"], range: [xsd.double] },
  /** https://schema.org/valueMinLength */
  valueMinLength: { domain: ["PropertyValueSpecification"], range: [xsd.double] },
  /** https://schema.org/valueName */
  valueName: { domain: ["PropertyValueSpecification"], range: [text, xsd.string] },
  /** https://schema.org/valuePattern */
  valuePattern: { domain: ["PropertyValueSpecification"], range: [text, xsd.string] },
  /** https://schema.org/valueReference */
  valueReference: { domain: ["PropertyValue", "QualitativeValue", "QuantitativeValue"], range: ["DefinedTerm", "Enumeration", "MeasurementTypeEnumeration", "PropertyValue", "QualitativeValue", "QuantitativeValue", "StructuredValue", text, xsd.string] },
  /** https://schema.org/valueRequired */
  valueRequired: { domain: ["PropertyValueSpecification"], range: [boolean] },
  /** https://schema.org/variableMeasured */
  variableMeasured: { domain: ["Dataset", "Observation"], range: ["Property", "PropertyValue", "StatisticalVariable", text, xsd.string] },
  /** https://schema.org/variantCover */
  variantCover: { domain: ["ComicIssue"], range: [text, xsd.string] },
  /** https://schema.org/variesBy */
  variesBy: { domain: ["ProductGroup"], range: ["DefinedTerm", text, xsd.string] },
  /** https://schema.org/vatID */
  vatID: { domain: ["Organization", "Person"], range: [text, xsd.string] },
  /** https://schema.org/vehicleConfiguration */
  vehicleConfiguration: { domain: ["Vehicle"], range: [text, xsd.string] },
  /** https://schema.org/vehicleEngine */
  vehicleEngine: { domain: ["Vehicle"], range: ["EngineSpecification"] },
  /** https://schema.org/vehicleIdentificationNumber */
  vehicleIdentificationNumber: { domain: ["Vehicle"], range: [text, xsd.string], extends: ["serialNumber"] },
  /** https://schema.org/vehicleInteriorColor */
  vehicleInteriorColor: { domain: ["Vehicle"], range: [text, xsd.string] },
  /** https://schema.org/vehicleInteriorType */
  vehicleInteriorType: { domain: ["Vehicle"], range: [text, xsd.string] },
  /** https://schema.org/vehicleModelDate */
  vehicleModelDate: { domain: ["Vehicle"], range: [date], coerce: date },
  /** https://schema.org/vehicleSeatingCapacity */
  vehicleSeatingCapacity: { domain: ["Vehicle"], range: ["QuantitativeValue", xsd.double] },
  /** https://schema.org/vehicleSpecialUsage */
  vehicleSpecialUsage: { domain: ["Vehicle"], range: ["CarUsageType", text, xsd.string] },
  /** https://schema.org/vehicleTransmission */
  vehicleTransmission: { domain: ["Vehicle"], range: ["QualitativeValue", text, xsd.string] },
  /** https://schema.org/vendor @deprecated Superseded by seller. */
  vendor: { domain: ["BuyAction"], range: ["Organization", "Person"], extends: ["participant"] },
  /** https://schema.org/verificationFactCheckingPolicy */
  verificationFactCheckingPolicy: { domain: ["NewsMediaOrganization"], range: ["CreativeWork", xsd.string], extends: ["publishingPrinciples"], coerce: "@id" },
  /** https://schema.org/version */
  version: { domain: ["CreativeWork"], range: [xsd.double, text, xsd.string] },
  /** https://schema.org/video */
  video: { domain: ["CreativeWork"], range: ["Clip", "VideoObject"] },
  /** https://schema.org/videoFormat */
  videoFormat: { domain: ["BroadcastEvent", "BroadcastService", "ScreeningEvent"], range: [text, xsd.string] },
  /** https://schema.org/videoFrameSize */
  videoFrameSize: { domain: ["VideoObject"], range: [text, xsd.string] },
  /** https://schema.org/videoQuality */
  videoQuality: { domain: ["VideoObject"], range: [text, xsd.string] },
  /** https://schema.org/volumeNumber */
  volumeNumber: { domain: ["PublicationVolume"], range: [xsd.integer, text, xsd.string], extends: ["position"] },
  /** https://schema.org/warning */
  warning: { domain: ["Drug"], range: [text, xsd.string] },
  /** https://schema.org/warranty */
  warranty: { domain: ["Demand", "Offer"], range: ["WarrantyPromise"] },
  /** https://schema.org/warrantyPromise @deprecated Superseded by warranty. */
  warrantyPromise: { domain: ["BuyAction", "SellAction"], range: ["WarrantyPromise"] },
  /** https://schema.org/warrantyScope */
  warrantyScope: { domain: ["WarrantyPromise"], range: ["WarrantyScope"] },
  /** https://schema.org/webCheckinTime */
  webCheckinTime: { domain: ["Flight"], range: [dateTime] },
  /** https://schema.org/webFeed */
  webFeed: { domain: ["PodcastSeries", "SpecialAnnouncement"], range: ["DataFeed", xsd.string], coerce: "@id" },
  /** https://schema.org/weight */
  weight: { domain: ["OfferShippingDetails", "Person", "Product", "ShippingConditions", "VisualArtwork"], range: ["QuantitativeValue", xsd.double, text] },
  /** https://schema.org/weightPercentage */
  weightPercentage: { domain: ["ShippingRateSettings"], range: [xsd.double] },
  /** https://schema.org/weightTotal */
  weightTotal: { domain: ["Vehicle"], range: ["QuantitativeValue"] },
  /** https://schema.org/wheelbase */
  wheelbase: { domain: ["Vehicle"], range: ["QuantitativeValue"] },
  /** https://schema.org/width */
  width: { domain: ["MediaObject", "OfferShippingDetails", "Product", "ShippingConditions", "VisualArtwork"], range: ["QuantitativeValue", xsd.double, text] },
  /** https://schema.org/winner */
  winner: { domain: ["LoseAction"], range: ["Person"], extends: ["participant"] },
  /** https://schema.org/wordCount */
  wordCount: { domain: ["Article", "CreativeWork"], range: [xsd.integer] },
  /** https://schema.org/workExample */
  workExample: { domain: ["CreativeWork"], range: ["CreativeWork"], inverseOf: "exampleOfWork" },
  /** https://schema.org/workFeatured */
  workFeatured: { domain: ["Event"], range: ["CreativeWork"] },
  /** https://schema.org/workHours */
  workHours: { domain: ["JobPosting"], range: [text, xsd.string] },
  /** https://schema.org/workLocation */
  workLocation: { domain: ["Person"], range: ["ContactPoint", "Place"], extends: ["location"] },
  /** https://schema.org/workPerformed */
  workPerformed: { domain: ["Event"], range: ["CreativeWork"], extends: ["workFeatured"] },
  /** https://schema.org/workPresented */
  workPresented: { domain: ["ScreeningEvent"], range: ["Movie"], extends: ["workFeatured"] },
  /** https://schema.org/workTranslation */
  workTranslation: { domain: ["CreativeWork"], range: ["CreativeWork"], inverseOf: "translationOfWork" },
  /** https://schema.org/workload */
  workload: { domain: ["ExercisePlan"], range: ["QuantitativeValue", xsd.double, text] },
  /** https://schema.org/worksFor */
  worksFor: { domain: ["Person"], range: ["Organization"] },
  /** https://schema.org/worstRating */
  worstRating: { domain: ["Rating"], range: [xsd.double, text, xsd.string] },
  /** https://schema.org/xpath */
  xpath: { domain: ["SpeakableSpecification", "WebPageElement"], range: [text, xsd.string] },
  /** https://schema.org/yearBuilt */
  yearBuilt: { domain: ["Accommodation"], range: [xsd.double] },
  /** https://schema.org/yearlyRevenue */
  yearlyRevenue: { domain: ["BusinessAudience"], range: ["QuantitativeValue"] },
  /** https://schema.org/yearsInOperation */
  yearsInOperation: { domain: ["BusinessAudience"], range: ["QuantitativeValue"] },
  /** https://schema.org/yield */
  yield: { domain: ["HowTo"], range: ["QuantitativeValue", text, xsd.string] },
} as const;

export const individuals = {
  /** https://schema.org/Abdomen */
  Abdomen: { type: "PhysicalExam" },
  /** https://schema.org/ActivationFee */
  ActivationFee: { type: "PriceComponentTypeEnumeration" },
  /** https://schema.org/ActiveActionStatus */
  ActiveActionStatus: { type: "ActionStatusType" },
  /** https://schema.org/ActiveNotRecruiting */
  ActiveNotRecruiting: { type: "MedicalStudyStatus" },
  /** https://schema.org/AerobicActivity */
  AerobicActivity: { type: "PhysicalActivityCategory" },
  /** https://schema.org/AlbumRelease */
  AlbumRelease: { type: "MusicAlbumReleaseType" },
  /** https://schema.org/AlcoholConsideration */
  AlcoholConsideration: { type: "AdultOrientedEnumeration" },
  /** https://schema.org/AlgorithmicMediaDigitalSource */
  AlgorithmicMediaDigitalSource: { type: "IPTCDigitalSourceEnumeration" },
  /** https://schema.org/AlgorithmicallyEnhancedDigitalSource */
  AlgorithmicallyEnhancedDigitalSource: { type: "IPTCDigitalSourceEnumeration" },
  /** https://schema.org/AllWheelDriveConfiguration */
  AllWheelDriveConfiguration: { type: "DriveWheelConfigurationValue" },
  /** https://schema.org/AllergiesHealthAspect */
  AllergiesHealthAspect: { type: "HealthAspectEnumeration" },
  /** https://schema.org/AnaerobicActivity */
  AnaerobicActivity: { type: "PhysicalActivityCategory" },
  /** https://schema.org/AndroidPlatform */
  AndroidPlatform: { type: "DigitalPlatformEnumeration" },
  /** https://schema.org/Anesthesia */
  Anesthesia: { type: "MedicalSpecialty" },
  /** https://schema.org/Appearance */
  Appearance: { type: "PhysicalExam" },
  /** https://schema.org/AudiobookFormat */
  AudiobookFormat: { type: "BookFormatType" },
  /** https://schema.org/AuthoritativeLegalValue */
  AuthoritativeLegalValue: { type: "LegalValueLevel" },
  /** https://schema.org/Ayurvedic */
  Ayurvedic: { type: "MedicineSystem" },
  /** https://schema.org/BackOrder */
  BackOrder: { type: "ItemAvailability" },
  /** https://schema.org/Bacteria */
  Bacteria: { type: "InfectiousAgentClass" },
  /** https://schema.org/Balance */
  Balance: { type: "PhysicalActivityCategory" },
  /** https://schema.org/BasicIncome */
  BasicIncome: { type: "GovernmentBenefitsType" },
  /** https://schema.org/BenefitsHealthAspect */
  BenefitsHealthAspect: { type: "HealthAspectEnumeration" },
  /** https://schema.org/BodyMeasurementArm */
  BodyMeasurementArm: { type: "BodyMeasurementTypeEnumeration" },
  /** https://schema.org/BodyMeasurementBust */
  BodyMeasurementBust: { type: "BodyMeasurementTypeEnumeration" },
  /** https://schema.org/BodyMeasurementChest */
  BodyMeasurementChest: { type: "BodyMeasurementTypeEnumeration" },
  /** https://schema.org/BodyMeasurementFoot */
  BodyMeasurementFoot: { type: "BodyMeasurementTypeEnumeration" },
  /** https://schema.org/BodyMeasurementHand */
  BodyMeasurementHand: { type: "BodyMeasurementTypeEnumeration" },
  /** https://schema.org/BodyMeasurementHead */
  BodyMeasurementHead: { type: "BodyMeasurementTypeEnumeration" },
  /** https://schema.org/BodyMeasurementHeight */
  BodyMeasurementHeight: { type: "BodyMeasurementTypeEnumeration" },
  /** https://schema.org/BodyMeasurementHips */
  BodyMeasurementHips: { type: "BodyMeasurementTypeEnumeration" },
  /** https://schema.org/BodyMeasurementInsideLeg */
  BodyMeasurementInsideLeg: { type: "BodyMeasurementTypeEnumeration" },
  /** https://schema.org/BodyMeasurementNeck */
  BodyMeasurementNeck: { type: "BodyMeasurementTypeEnumeration" },
  /** https://schema.org/BodyMeasurementUnderbust */
  BodyMeasurementUnderbust: { type: "BodyMeasurementTypeEnumeration" },
  /** https://schema.org/BodyMeasurementWaist */
  BodyMeasurementWaist: { type: "BodyMeasurementTypeEnumeration" },
  /** https://schema.org/BodyMeasurementWeight */
  BodyMeasurementWeight: { type: "BodyMeasurementTypeEnumeration" },
  /** https://schema.org/BroadcastRelease */
  BroadcastRelease: { type: "MusicAlbumReleaseType" },
  /** https://schema.org/BusinessSupport */
  BusinessSupport: { type: "GovernmentBenefitsType" },
  /** https://schema.org/ByBankTransferInAdvance */
  ByBankTransferInAdvance: { type: "PaymentMethodType" },
  /** https://schema.org/ByInvoice */
  ByInvoice: { type: "PaymentMethodType" },
  /** https://schema.org/CDFormat */
  CDFormat: { type: "MusicReleaseFormatType" },
  /** https://schema.org/COD */
  COD: { type: "PaymentMethodType" },
  /** https://schema.org/CT */
  CT: { type: "MedicalImagingTechnique" },
  /** https://schema.org/Cardiovascular */
  Cardiovascular: { type: "MedicalSpecialty" },
  /** https://schema.org/CardiovascularExam */
  CardiovascularExam: { type: "PhysicalExam" },
  /** https://schema.org/CaseSeries */
  CaseSeries: { type: "MedicalObservationalStudyDesign" },
  /** https://schema.org/Cash */
  Cash: { type: "PaymentMethodType" },
  /** https://schema.org/CassetteFormat */
  CassetteFormat: { type: "MusicReleaseFormatType" },
  /** https://schema.org/CausesHealthAspect */
  CausesHealthAspect: { type: "HealthAspectEnumeration" },
  /** https://schema.org/CertificationActive */
  CertificationActive: { type: "CertificationStatusEnumeration" },
  /** https://schema.org/CertificationInactive */
  CertificationInactive: { type: "CertificationStatusEnumeration" },
  /** https://schema.org/CharitableIncorporatedOrganization */
  CharitableIncorporatedOrganization: { type: "UKNonprofitType" },
  /** https://schema.org/CheckInAdvance */
  CheckInAdvance: { type: "PaymentMethodType" },
  /** https://schema.org/Chiropractic */
  Chiropractic: { type: "MedicineSystem" },
  /** https://schema.org/CleaningFee */
  CleaningFee: { type: "PriceComponentTypeEnumeration" },
  /** https://schema.org/Clinician */
  Clinician: { type: "MedicalAudienceType" },
  /** https://schema.org/CoOp */
  CoOp: { type: "GamePlayMode" },
  /** https://schema.org/CohortStudy */
  CohortStudy: { type: "MedicalObservationalStudyDesign" },
  /** https://schema.org/CommentPermission */
  CommentPermission: { type: "DigitalDocumentPermissionType" },
  /** https://schema.org/CompilationAlbum */
  CompilationAlbum: { type: "MusicAlbumProductionType" },
  /** https://schema.org/Completed */
  Completed: { type: "MedicalStudyStatus" },
  /** https://schema.org/CompletedActionStatus */
  CompletedActionStatus: { type: "ActionStatusType" },
  /** https://schema.org/CompositeCaptureDigitalSource */
  CompositeCaptureDigitalSource: { type: "IPTCDigitalSourceEnumeration" },
  /** https://schema.org/CompositeDigitalSource */
  CompositeDigitalSource: { type: "IPTCDigitalSourceEnumeration" },
  /** https://schema.org/CompositeSyntheticDigitalSource */
  CompositeSyntheticDigitalSource: { type: "IPTCDigitalSourceEnumeration" },
  /** https://schema.org/CompositeWithTrainedAlgorithmicMediaDigitalSource */
  CompositeWithTrainedAlgorithmicMediaDigitalSource: { type: "IPTCDigitalSourceEnumeration" },
  /** https://schema.org/ContagiousnessHealthAspect */
  ContagiousnessHealthAspect: { type: "HealthAspectEnumeration" },
  /** https://schema.org/CrossSectional */
  CrossSectional: { type: "MedicalObservationalStudyDesign" },
  /** https://schema.org/DECooperativeCharity */
  DECooperativeCharity: { type: "DENonprofitType" },
  /** https://schema.org/DEFoundationCharity */
  DEFoundationCharity: { type: "DENonprofitType" },
  /** https://schema.org/DEJointStockCompanyCharity */
  DEJointStockCompanyCharity: { type: "DENonprofitType" },
  /** https://schema.org/DELimitedLiabilityCharity */
  DELimitedLiabilityCharity: { type: "DENonprofitType" },
  /** https://schema.org/DENotRegisteredAssociationCharity */
  DENotRegisteredAssociationCharity: { type: "DENonprofitType" },
  /** https://schema.org/DEPublicCharity */
  DEPublicCharity: { type: "DENonprofitType" },
  /** https://schema.org/DERegisteredAssociationCharity */
  DERegisteredAssociationCharity: { type: "DENonprofitType" },
  /** https://schema.org/DJMixAlbum */
  DJMixAlbum: { type: "MusicAlbumProductionType" },
  /** https://schema.org/DVDFormat */
  DVDFormat: { type: "MusicReleaseFormatType" },
  /** https://schema.org/DamagedCondition */
  DamagedCondition: { type: "OfferItemCondition" },
  /** https://schema.org/DangerousGoodConsideration */
  DangerousGoodConsideration: { type: "AdultOrientedEnumeration" },
  /** https://schema.org/DataDrivenMediaDigitalSource */
  DataDrivenMediaDigitalSource: { type: "IPTCDigitalSourceEnumeration" },
  /** https://schema.org/DecontextualizedContent */
  DecontextualizedContent: { type: "MediaManipulationRatingEnumeration" },
  /** https://schema.org/DefinitiveLegalValue */
  DefinitiveLegalValue: { type: "LegalValueLevel" },
  /** https://schema.org/DemoAlbum */
  DemoAlbum: { type: "MusicAlbumProductionType" },
  /** https://schema.org/DemoGameAvailability */
  DemoGameAvailability: { type: "GameAvailabilityEnumeration" },
  /** https://schema.org/Dentistry */
  Dentistry: { type: "MedicalSpecialty" },
  /** https://schema.org/Dermatologic @deprecated Superseded by Dermatology. */
  Dermatologic: { type: "MedicalSpecialty" },
  /** https://schema.org/DesktopWebPlatform */
  DesktopWebPlatform: { type: "DigitalPlatformEnumeration" },
  /** https://schema.org/DiabeticDiet */
  DiabeticDiet: { type: "RestrictedDiet" },
  /** https://schema.org/Diagnostic */
  Diagnostic: { type: "MedicalDevicePurpose" },
  /** https://schema.org/DigitalArtDigitalSource */
  DigitalArtDigitalSource: { type: "IPTCDigitalSourceEnumeration" },
  /** https://schema.org/DigitalAudioTapeFormat */
  DigitalAudioTapeFormat: { type: "MusicReleaseFormatType" },
  /** https://schema.org/DigitalCaptureDigitalSource */
  DigitalCaptureDigitalSource: { type: "IPTCDigitalSourceEnumeration" },
  /** https://schema.org/DigitalFormat */
  DigitalFormat: { type: "MusicReleaseFormatType" },
  /** https://schema.org/DirectDebit */
  DirectDebit: { type: "PaymentMethodType" },
  /** https://schema.org/DisabilitySupport */
  DisabilitySupport: { type: "GovernmentBenefitsType" },
  /** https://schema.org/Discontinued */
  Discontinued: { type: "ItemAvailability" },
  /** https://schema.org/DistanceFee */
  DistanceFee: { type: "PriceComponentTypeEnumeration" },
  /** https://schema.org/DoubleBlindedTrial */
  DoubleBlindedTrial: { type: "MedicalTrialDesign" },
  /** https://schema.org/Downpayment */
  Downpayment: { type: "PriceComponentTypeEnumeration" },
  /** https://schema.org/DrivingSchoolVehicleUsage */
  DrivingSchoolVehicleUsage: { type: "CarUsageType" },
  /** https://schema.org/EBook */
  EBook: { type: "BookFormatType" },
  /** https://schema.org/EPRelease */
  EPRelease: { type: "MusicAlbumReleaseType" },
  /** https://schema.org/EUEnergyEfficiencyCategoryA */
  EUEnergyEfficiencyCategoryA: { type: "EUEnergyEfficiencyEnumeration" },
  /** https://schema.org/EUEnergyEfficiencyCategoryA1Plus */
  EUEnergyEfficiencyCategoryA1Plus: { type: "EUEnergyEfficiencyEnumeration" },
  /** https://schema.org/EUEnergyEfficiencyCategoryA2Plus */
  EUEnergyEfficiencyCategoryA2Plus: { type: "EUEnergyEfficiencyEnumeration" },
  /** https://schema.org/EUEnergyEfficiencyCategoryA3Plus */
  EUEnergyEfficiencyCategoryA3Plus: { type: "EUEnergyEfficiencyEnumeration" },
  /** https://schema.org/EUEnergyEfficiencyCategoryB */
  EUEnergyEfficiencyCategoryB: { type: "EUEnergyEfficiencyEnumeration" },
  /** https://schema.org/EUEnergyEfficiencyCategoryC */
  EUEnergyEfficiencyCategoryC: { type: "EUEnergyEfficiencyEnumeration" },
  /** https://schema.org/EUEnergyEfficiencyCategoryD */
  EUEnergyEfficiencyCategoryD: { type: "EUEnergyEfficiencyEnumeration" },
  /** https://schema.org/EUEnergyEfficiencyCategoryE */
  EUEnergyEfficiencyCategoryE: { type: "EUEnergyEfficiencyEnumeration" },
  /** https://schema.org/EUEnergyEfficiencyCategoryF */
  EUEnergyEfficiencyCategoryF: { type: "EUEnergyEfficiencyEnumeration" },
  /** https://schema.org/EUEnergyEfficiencyCategoryG */
  EUEnergyEfficiencyCategoryG: { type: "EUEnergyEfficiencyEnumeration" },
  /** https://schema.org/Ear */
  Ear: { type: "PhysicalExam" },
  /** https://schema.org/EditedOrCroppedContent */
  EditedOrCroppedContent: { type: "MediaManipulationRatingEnumeration" },
  /** https://schema.org/EffectivenessHealthAspect */
  EffectivenessHealthAspect: { type: "HealthAspectEnumeration" },
  /** https://schema.org/Endocrine */
  Endocrine: { type: "MedicalSpecialty" },
  /** https://schema.org/EnergyStarCertified */
  EnergyStarCertified: { type: "EnergyStarEnergyEfficiencyEnumeration" },
  /** https://schema.org/EnrollingByInvitation */
  EnrollingByInvitation: { type: "MedicalStudyStatus" },
  /** https://schema.org/EventCancelled */
  EventCancelled: { type: "EventStatusType" },
  /** https://schema.org/EventMovedOnline */
  EventMovedOnline: { type: "EventStatusType" },
  /** https://schema.org/EventPostponed */
  EventPostponed: { type: "EventStatusType" },
  /** https://schema.org/EventRescheduled */
  EventRescheduled: { type: "EventStatusType" },
  /** https://schema.org/EventScheduled */
  EventScheduled: { type: "EventStatusType" },
  /** https://schema.org/EvidenceLevelA */
  EvidenceLevelA: { type: "MedicalEvidenceLevel" },
  /** https://schema.org/EvidenceLevelB */
  EvidenceLevelB: { type: "MedicalEvidenceLevel" },
  /** https://schema.org/EvidenceLevelC */
  EvidenceLevelC: { type: "MedicalEvidenceLevel" },
  /** https://schema.org/ExampleMeasurementMethodEnum */
  ExampleMeasurementMethodEnum: { type: "MeasurementMethodEnum" },
  /** https://schema.org/ExchangeRefund */
  ExchangeRefund: { type: "RefundTypeEnumeration" },
  /** https://schema.org/Eye */
  Eye: { type: "PhysicalExam" },
  /** https://schema.org/FDAcategoryA */
  FDAcategoryA: { type: "DrugPregnancyCategory" },
  /** https://schema.org/FDAcategoryB */
  FDAcategoryB: { type: "DrugPregnancyCategory" },
  /** https://schema.org/FDAcategoryC */
  FDAcategoryC: { type: "DrugPregnancyCategory" },
  /** https://schema.org/FDAcategoryD */
  FDAcategoryD: { type: "DrugPregnancyCategory" },
  /** https://schema.org/FDAcategoryX */
  FDAcategoryX: { type: "DrugPregnancyCategory" },
  /** https://schema.org/FDAnotEvaluated */
  FDAnotEvaluated: { type: "DrugPregnancyCategory" },
  /** https://schema.org/FailedActionStatus */
  FailedActionStatus: { type: "ActionStatusType" },
  /** https://schema.org/False */
  False: { type: "Boolean" },
  /** https://schema.org/Female */
  Female: { type: "GenderType" },
  /** https://schema.org/Flexibility */
  Flexibility: { type: "PhysicalActivityCategory" },
  /** https://schema.org/FourWheelDriveConfiguration */
  FourWheelDriveConfiguration: { type: "DriveWheelConfigurationValue" },
  /** https://schema.org/FreeReturn */
  FreeReturn: { type: "ReturnFeesEnumeration" },
  /** https://schema.org/Friday */
  Friday: { type: "DayOfWeek" },
  /** https://schema.org/FrontWheelDriveConfiguration */
  FrontWheelDriveConfiguration: { type: "DriveWheelConfigurationValue" },
  /** https://schema.org/FulfillmentTypeCollectionPoint */
  FulfillmentTypeCollectionPoint: { type: "FulfillmentTypeEnumeration" },
  /** https://schema.org/FulfillmentTypeDelivery */
  FulfillmentTypeDelivery: { type: "FulfillmentTypeEnumeration" },
  /** https://schema.org/FulfillmentTypePickupDropoff */
  FulfillmentTypePickupDropoff: { type: "FulfillmentTypeEnumeration" },
  /** https://schema.org/FulfillmentTypePickupInStore */
  FulfillmentTypePickupInStore: { type: "FulfillmentTypeEnumeration" },
  /** https://schema.org/FulfillmentTypeScheduledDelivery */
  FulfillmentTypeScheduledDelivery: { type: "FulfillmentTypeEnumeration" },
  /** https://schema.org/FullGameAvailability */
  FullGameAvailability: { type: "GameAvailabilityEnumeration" },
  /** https://schema.org/FullRefund */
  FullRefund: { type: "RefundTypeEnumeration" },
  /** https://schema.org/Fungus */
  Fungus: { type: "InfectiousAgentClass" },
  /** https://schema.org/Gastroenterologic */
  Gastroenterologic: { type: "MedicalSpecialty" },
  /** https://schema.org/GenericWebPlatform */
  GenericWebPlatform: { type: "DigitalPlatformEnumeration" },
  /** https://schema.org/Genetic */
  Genetic: { type: "MedicalSpecialty" },
  /** https://schema.org/Genitourinary */
  Genitourinary: { type: "PhysicalExam" },
  /** https://schema.org/GettingAccessHealthAspect */
  GettingAccessHealthAspect: { type: "HealthAspectEnumeration" },
  /** https://schema.org/GlutenFreeDiet */
  GlutenFreeDiet: { type: "RestrictedDiet" },
  /** https://schema.org/GraphicNovel */
  GraphicNovel: { type: "BookFormatType" },
  /** https://schema.org/GroupBoardingPolicy */
  GroupBoardingPolicy: { type: "BoardingPolicyType" },
  /** https://schema.org/HalalDiet */
  HalalDiet: { type: "RestrictedDiet" },
  /** https://schema.org/Hardcover */
  Hardcover: { type: "BookFormatType" },
  /** https://schema.org/Head */
  Head: { type: "PhysicalExam" },
  /** https://schema.org/HealthCare */
  HealthCare: { type: "GovernmentBenefitsType" },
  /** https://schema.org/HealthcareConsideration */
  HealthcareConsideration: { type: "AdultOrientedEnumeration" },
  /** https://schema.org/HearingImpairedSupported */
  HearingImpairedSupported: { type: "ContactPointOption" },
  /** https://schema.org/Hematologic */
  Hematologic: { type: "MedicalSpecialty" },
  /** https://schema.org/HinduDiet */
  HinduDiet: { type: "RestrictedDiet" },
  /** https://schema.org/Homeopathic */
  Homeopathic: { type: "MedicineSystem" },
  /** https://schema.org/HowItWorksHealthAspect */
  HowItWorksHealthAspect: { type: "HealthAspectEnumeration" },
  /** https://schema.org/HowOrWhereHealthAspect */
  HowOrWhereHealthAspect: { type: "HealthAspectEnumeration" },
  /** https://schema.org/IOSPlatform */
  IOSPlatform: { type: "DigitalPlatformEnumeration" },
  /** https://schema.org/ITCooperativeCharity */
  ITCooperativeCharity: { type: "ITNonprofitType" },
  /** https://schema.org/ITMutualAidCharity */
  ITMutualAidCharity: { type: "ITNonprofitType" },
  /** https://schema.org/ITSocialCompanyCharity */
  ITSocialCompanyCharity: { type: "ITNonprofitType" },
  /** https://schema.org/ITSocialPromotionCharity */
  ITSocialPromotionCharity: { type: "ITNonprofitType" },
  /** https://schema.org/ITSportCompanyCharity */
  ITSportCompanyCharity: { type: "ITNonprofitType" },
  /** https://schema.org/ITVolunteerAssociationCharity */
  ITVolunteerAssociationCharity: { type: "ITNonprofitType" },
  /** https://schema.org/InForce */
  InForce: { type: "LegalForceStatus" },
  /** https://schema.org/InStock */
  InStock: { type: "ItemAvailability" },
  /** https://schema.org/InStoreOnly */
  InStoreOnly: { type: "ItemAvailability" },
  /** https://schema.org/InStorePrepay */
  InStorePrepay: { type: "PaymentMethodType" },
  /** https://schema.org/IncentiveQualifiedExpenseTypeGoodsOnly */
  IncentiveQualifiedExpenseTypeGoodsOnly: { type: "IncentiveQualifiedExpenseType" },
  /** https://schema.org/IncentiveQualifiedExpenseTypeGoodsOrServices */
  IncentiveQualifiedExpenseTypeGoodsOrServices: { type: "IncentiveQualifiedExpenseType" },
  /** https://schema.org/IncentiveQualifiedExpenseTypeServicesOnly */
  IncentiveQualifiedExpenseTypeServicesOnly: { type: "IncentiveQualifiedExpenseType" },
  /** https://schema.org/IncentiveQualifiedExpenseTypeUtilityBill */
  IncentiveQualifiedExpenseTypeUtilityBill: { type: "IncentiveQualifiedExpenseType" },
  /** https://schema.org/IncentiveStatusActive */
  IncentiveStatusActive: { type: "IncentiveStatus" },
  /** https://schema.org/IncentiveStatusInDevelopment */
  IncentiveStatusInDevelopment: { type: "IncentiveStatus" },
  /** https://schema.org/IncentiveStatusOnHold */
  IncentiveStatusOnHold: { type: "IncentiveStatus" },
  /** https://schema.org/IncentiveStatusRetired */
  IncentiveStatusRetired: { type: "IncentiveStatus" },
  /** https://schema.org/IncentiveTypeLoan */
  IncentiveTypeLoan: { type: "IncentiveType" },
  /** https://schema.org/IncentiveTypeRebateOrSubsidy */
  IncentiveTypeRebateOrSubsidy: { type: "IncentiveType" },
  /** https://schema.org/IncentiveTypeTaxCredit */
  IncentiveTypeTaxCredit: { type: "IncentiveType" },
  /** https://schema.org/IncentiveTypeTaxDeduction */
  IncentiveTypeTaxDeduction: { type: "IncentiveType" },
  /** https://schema.org/IncentiveTypeTaxWaiver */
  IncentiveTypeTaxWaiver: { type: "IncentiveType" },
  /** https://schema.org/Infectious */
  Infectious: { type: "MedicalSpecialty" },
  /** https://schema.org/IngredientsHealthAspect */
  IngredientsHealthAspect: { type: "HealthAspectEnumeration" },
  /** https://schema.org/Installment */
  Installment: { type: "PriceComponentTypeEnumeration" },
  /** https://schema.org/InternationalTrial */
  InternationalTrial: { type: "MedicalTrialDesign" },
  /** https://schema.org/InvoicePrice */
  InvoicePrice: { type: "PriceTypeEnumeration" },
  /** https://schema.org/ItemListOrderAscending */
  ItemListOrderAscending: { type: "ItemListOrderType" },
  /** https://schema.org/ItemListOrderDescending */
  ItemListOrderDescending: { type: "ItemListOrderType" },
  /** https://schema.org/ItemListUnordered */
  ItemListUnordered: { type: "ItemListOrderType" },
  /** https://schema.org/KeepProduct */
  KeepProduct: { type: "ReturnMethodEnumeration" },
  /** https://schema.org/KosherDiet */
  KosherDiet: { type: "RestrictedDiet" },
  /** https://schema.org/LaboratoryScience */
  LaboratoryScience: { type: "MedicalSpecialty" },
  /** https://schema.org/LaserDiscFormat */
  LaserDiscFormat: { type: "MusicReleaseFormatType" },
  /** https://schema.org/LeftHandDriving */
  LeftHandDriving: { type: "SteeringPositionValue" },
  /** https://schema.org/LeisureTimeActivity */
  LeisureTimeActivity: { type: "PhysicalActivityCategory" },
  /** https://schema.org/LimitedAvailability */
  LimitedAvailability: { type: "ItemAvailability" },
  /** https://schema.org/LimitedByGuaranteeCharity */
  LimitedByGuaranteeCharity: { type: "UKNonprofitType" },
  /** https://schema.org/ListPrice */
  ListPrice: { type: "PriceTypeEnumeration" },
  /** https://schema.org/LiveAlbum */
  LiveAlbum: { type: "MusicAlbumProductionType" },
  /** https://schema.org/LivingWithHealthAspect */
  LivingWithHealthAspect: { type: "HealthAspectEnumeration" },
  /** https://schema.org/LockerDelivery */
  LockerDelivery: { type: "DeliveryMethod" },
  /** https://schema.org/Longitudinal */
  Longitudinal: { type: "MedicalObservationalStudyDesign" },
  /** https://schema.org/LowCalorieDiet */
  LowCalorieDiet: { type: "RestrictedDiet" },
  /** https://schema.org/LowFatDiet */
  LowFatDiet: { type: "RestrictedDiet" },
  /** https://schema.org/LowLactoseDiet */
  LowLactoseDiet: { type: "RestrictedDiet" },
  /** https://schema.org/LowSaltDiet */
  LowSaltDiet: { type: "RestrictedDiet" },
  /** https://schema.org/Lung */
  Lung: { type: "PhysicalExam" },
  /** https://schema.org/MRI */
  MRI: { type: "MedicalImagingTechnique" },
  /** https://schema.org/MSRP */
  MSRP: { type: "PriceTypeEnumeration" },
  /** https://schema.org/MadeToOrder */
  MadeToOrder: { type: "ItemAvailability" },
  /** https://schema.org/Male */
  Male: { type: "GenderType" },
  /** https://schema.org/MayTreatHealthAspect */
  MayTreatHealthAspect: { type: "HealthAspectEnumeration" },
  /** https://schema.org/MedicalResearcher */
  MedicalResearcher: { type: "MedicalAudienceType" },
  /** https://schema.org/MerchantReturnFiniteReturnWindow */
  MerchantReturnFiniteReturnWindow: { type: "MerchantReturnEnumeration" },
  /** https://schema.org/MerchantReturnNotPermitted */
  MerchantReturnNotPermitted: { type: "MerchantReturnEnumeration" },
  /** https://schema.org/MerchantReturnUnlimitedWindow */
  MerchantReturnUnlimitedWindow: { type: "MerchantReturnEnumeration" },
  /** https://schema.org/MerchantReturnUnspecified */
  MerchantReturnUnspecified: { type: "MerchantReturnEnumeration" },
  /** https://schema.org/MinimumAdvertisedPrice */
  MinimumAdvertisedPrice: { type: "PriceTypeEnumeration" },
  /** https://schema.org/MinorHumanEditsDigitalSource */
  MinorHumanEditsDigitalSource: { type: "IPTCDigitalSourceEnumeration" },
  /** https://schema.org/MisconceptionsHealthAspect */
  MisconceptionsHealthAspect: { type: "HealthAspectEnumeration" },
  /** https://schema.org/MixedEventAttendanceMode */
  MixedEventAttendanceMode: { type: "EventAttendanceModeEnumeration" },
  /** https://schema.org/MixtapeAlbum */
  MixtapeAlbum: { type: "MusicAlbumProductionType" },
  /** https://schema.org/MobileWebPlatform */
  MobileWebPlatform: { type: "DigitalPlatformEnumeration" },
  /** https://schema.org/Monday */
  Monday: { type: "DayOfWeek" },
  /** https://schema.org/MultiCenterTrial */
  MultiCenterTrial: { type: "MedicalTrialDesign" },
  /** https://schema.org/MultiFrameComputationalCaptureDigitalSource */
  MultiFrameComputationalCaptureDigitalSource: { type: "IPTCDigitalSourceEnumeration" },
  /** https://schema.org/MultiPlayer */
  MultiPlayer: { type: "GamePlayMode" },
  /** https://schema.org/MulticellularParasite */
  MulticellularParasite: { type: "InfectiousAgentClass" },
  /** https://schema.org/Musculoskeletal */
  Musculoskeletal: { type: "MedicalSpecialty" },
  /** https://schema.org/MusculoskeletalExam */
  MusculoskeletalExam: { type: "PhysicalExam" },
  /** https://schema.org/NarcoticConsideration */
  NarcoticConsideration: { type: "AdultOrientedEnumeration" },
  /** https://schema.org/Neck */
  Neck: { type: "PhysicalExam" },
  /** https://schema.org/NegativeFilmDigitalSource */
  NegativeFilmDigitalSource: { type: "IPTCDigitalSourceEnumeration" },
  /** https://schema.org/Neuro */
  Neuro: { type: "PhysicalExam" },
  /** https://schema.org/Neurologic */
  Neurologic: { type: "MedicalSpecialty" },
  /** https://schema.org/NewCondition */
  NewCondition: { type: "OfferItemCondition" },
  /** https://schema.org/NoninvasiveProcedure */
  NoninvasiveProcedure: { type: "MedicalProcedureType" },
  /** https://schema.org/Nonprofit501a */
  Nonprofit501a: { type: "USNonprofitType" },
  /** https://schema.org/Nonprofit501c1 */
  Nonprofit501c1: { type: "USNonprofitType" },
  /** https://schema.org/Nonprofit501c10 */
  Nonprofit501c10: { type: "USNonprofitType" },
  /** https://schema.org/Nonprofit501c11 */
  Nonprofit501c11: { type: "USNonprofitType" },
  /** https://schema.org/Nonprofit501c12 */
  Nonprofit501c12: { type: "USNonprofitType" },
  /** https://schema.org/Nonprofit501c13 */
  Nonprofit501c13: { type: "USNonprofitType" },
  /** https://schema.org/Nonprofit501c14 */
  Nonprofit501c14: { type: "USNonprofitType" },
  /** https://schema.org/Nonprofit501c15 */
  Nonprofit501c15: { type: "USNonprofitType" },
  /** https://schema.org/Nonprofit501c16 */
  Nonprofit501c16: { type: "USNonprofitType" },
  /** https://schema.org/Nonprofit501c17 */
  Nonprofit501c17: { type: "USNonprofitType" },
  /** https://schema.org/Nonprofit501c18 */
  Nonprofit501c18: { type: "USNonprofitType" },
  /** https://schema.org/Nonprofit501c19 */
  Nonprofit501c19: { type: "USNonprofitType" },
  /** https://schema.org/Nonprofit501c2 */
  Nonprofit501c2: { type: "USNonprofitType" },
  /** https://schema.org/Nonprofit501c20 */
  Nonprofit501c20: { type: "USNonprofitType" },
  /** https://schema.org/Nonprofit501c21 */
  Nonprofit501c21: { type: "USNonprofitType" },
  /** https://schema.org/Nonprofit501c22 */
  Nonprofit501c22: { type: "USNonprofitType" },
  /** https://schema.org/Nonprofit501c23 */
  Nonprofit501c23: { type: "USNonprofitType" },
  /** https://schema.org/Nonprofit501c24 */
  Nonprofit501c24: { type: "USNonprofitType" },
  /** https://schema.org/Nonprofit501c25 */
  Nonprofit501c25: { type: "USNonprofitType" },
  /** https://schema.org/Nonprofit501c26 */
  Nonprofit501c26: { type: "USNonprofitType" },
  /** https://schema.org/Nonprofit501c27 */
  Nonprofit501c27: { type: "USNonprofitType" },
  /** https://schema.org/Nonprofit501c28 */
  Nonprofit501c28: { type: "USNonprofitType" },
  /** https://schema.org/Nonprofit501c3 */
  Nonprofit501c3: { type: "USNonprofitType" },
  /** https://schema.org/Nonprofit501c4 */
  Nonprofit501c4: { type: "USNonprofitType" },
  /** https://schema.org/Nonprofit501c5 */
  Nonprofit501c5: { type: "USNonprofitType" },
  /** https://schema.org/Nonprofit501c6 */
  Nonprofit501c6: { type: "USNonprofitType" },
  /** https://schema.org/Nonprofit501c7 */
  Nonprofit501c7: { type: "USNonprofitType" },
  /** https://schema.org/Nonprofit501c8 */
  Nonprofit501c8: { type: "USNonprofitType" },
  /** https://schema.org/Nonprofit501c9 */
  Nonprofit501c9: { type: "USNonprofitType" },
  /** https://schema.org/Nonprofit501d */
  Nonprofit501d: { type: "USNonprofitType" },
  /** https://schema.org/Nonprofit501e */
  Nonprofit501e: { type: "USNonprofitType" },
  /** https://schema.org/Nonprofit501f */
  Nonprofit501f: { type: "USNonprofitType" },
  /** https://schema.org/Nonprofit501k */
  Nonprofit501k: { type: "USNonprofitType" },
  /** https://schema.org/Nonprofit501n */
  Nonprofit501n: { type: "USNonprofitType" },
  /** https://schema.org/Nonprofit501q */
  Nonprofit501q: { type: "USNonprofitType" },
  /** https://schema.org/Nonprofit527 */
  Nonprofit527: { type: "USNonprofitType" },
  /** https://schema.org/NonprofitANBI */
  NonprofitANBI: { type: "NLNonprofitType" },
  /** https://schema.org/NonprofitSBBI */
  NonprofitSBBI: { type: "NLNonprofitType" },
  /** https://schema.org/Nose */
  Nose: { type: "PhysicalExam" },
  /** https://schema.org/NotInForce */
  NotInForce: { type: "LegalForceStatus" },
  /** https://schema.org/NotYetRecruiting */
  NotYetRecruiting: { type: "MedicalStudyStatus" },
  /** https://schema.org/OTC */
  OTC: { type: "DrugPrescriptionStatus" },
  /** https://schema.org/Observational */
  Observational: { type: "MedicalObservationalStudyDesign" },
  /** https://schema.org/OccupationalActivity */
  OccupationalActivity: { type: "PhysicalActivityCategory" },
  /** https://schema.org/OfficialLegalValue */
  OfficialLegalValue: { type: "LegalValueLevel" },
  /** https://schema.org/OfflineEventAttendanceMode */
  OfflineEventAttendanceMode: { type: "EventAttendanceModeEnumeration" },
  /** https://schema.org/OfflinePermanently */
  OfflinePermanently: { type: "GameServerStatus" },
  /** https://schema.org/OfflineTemporarily */
  OfflineTemporarily: { type: "GameServerStatus" },
  /** https://schema.org/OnSitePickup */
  OnSitePickup: { type: "DeliveryMethod" },
  /** https://schema.org/OneTimePayments */
  OneTimePayments: { type: "GovernmentBenefitsType" },
  /** https://schema.org/Online */
  Online: { type: "GameServerStatus" },
  /** https://schema.org/OnlineEventAttendanceMode */
  OnlineEventAttendanceMode: { type: "EventAttendanceModeEnumeration" },
  /** https://schema.org/OnlineFull */
  OnlineFull: { type: "GameServerStatus" },
  /** https://schema.org/OnlineOnly */
  OnlineOnly: { type: "ItemAvailability" },
  /** https://schema.org/OpenTrial */
  OpenTrial: { type: "MedicalTrialDesign" },
  /** https://schema.org/OrderCancelled */
  OrderCancelled: { type: "OrderStatus" },
  /** https://schema.org/OrderDelivered */
  OrderDelivered: { type: "OrderStatus" },
  /** https://schema.org/OrderInTransit */
  OrderInTransit: { type: "OrderStatus" },
  /** https://schema.org/OrderPaymentDue */
  OrderPaymentDue: { type: "OrderStatus" },
  /** https://schema.org/OrderPickupAvailable */
  OrderPickupAvailable: { type: "OrderStatus" },
  /** https://schema.org/OrderProblem */
  OrderProblem: { type: "OrderStatus" },
  /** https://schema.org/OrderProcessing */
  OrderProcessing: { type: "OrderStatus" },
  /** https://schema.org/OrderReturned */
  OrderReturned: { type: "OrderStatus" },
  /** https://schema.org/OriginalMediaContent */
  OriginalMediaContent: { type: "MediaManipulationRatingEnumeration" },
  /** https://schema.org/OriginalShippingFees */
  OriginalShippingFees: { type: "ReturnFeesEnumeration" },
  /** https://schema.org/Osteopathic */
  Osteopathic: { type: "MedicineSystem" },
  /** https://schema.org/OutOfStock */
  OutOfStock: { type: "ItemAvailability" },
  /** https://schema.org/OverviewHealthAspect */
  OverviewHealthAspect: { type: "HealthAspectEnumeration" },
  /** https://schema.org/PET */
  PET: { type: "MedicalImagingTechnique" },
  /** https://schema.org/PaidLeave */
  PaidLeave: { type: "GovernmentBenefitsType" },
  /** https://schema.org/Pamphlet */
  Pamphlet: { type: "BookFormatType" },
  /** https://schema.org/Paperback */
  Paperback: { type: "BookFormatType" },
  /** https://schema.org/ParcelService */
  ParcelService: { type: "DeliveryMethod" },
  /** https://schema.org/ParentalSupport */
  ParentalSupport: { type: "GovernmentBenefitsType" },
  /** https://schema.org/ParkingMap */
  ParkingMap: { type: "MapCategoryType" },
  /** https://schema.org/PartiallyInForce */
  PartiallyInForce: { type: "LegalForceStatus" },
  /** https://schema.org/Pathology */
  Pathology: { type: "MedicalSpecialty" },
  /** https://schema.org/PatientExperienceHealthAspect */
  PatientExperienceHealthAspect: { type: "HealthAspectEnumeration" },
  /** https://schema.org/PaymentAutomaticallyApplied */
  PaymentAutomaticallyApplied: { type: "PaymentStatusType" },
  /** https://schema.org/PaymentComplete */
  PaymentComplete: { type: "PaymentStatusType" },
  /** https://schema.org/PaymentDeclined */
  PaymentDeclined: { type: "PaymentStatusType" },
  /** https://schema.org/PaymentDue */
  PaymentDue: { type: "PaymentStatusType" },
  /** https://schema.org/PaymentPastDue */
  PaymentPastDue: { type: "PaymentStatusType" },
  /** https://schema.org/PercutaneousProcedure */
  PercutaneousProcedure: { type: "MedicalProcedureType" },
  /** https://schema.org/PharmacySpecialty */
  PharmacySpecialty: { type: "MedicalSpecialty" },
  /** https://schema.org/PhoneCarrierPayment */
  PhoneCarrierPayment: { type: "PaymentMethodType" },
  /** https://schema.org/PlaceboControlledTrial */
  PlaceboControlledTrial: { type: "MedicalTrialDesign" },
  /** https://schema.org/PositiveFilmDigitalSource */
  PositiveFilmDigitalSource: { type: "IPTCDigitalSourceEnumeration" },
  /** https://schema.org/PotentialActionStatus */
  PotentialActionStatus: { type: "ActionStatusType" },
  /** https://schema.org/PreOrder */
  PreOrder: { type: "ItemAvailability" },
  /** https://schema.org/PreSale */
  PreSale: { type: "ItemAvailability" },
  /** https://schema.org/PregnancyHealthAspect */
  PregnancyHealthAspect: { type: "HealthAspectEnumeration" },
  /** https://schema.org/PrescriptionOnly */
  PrescriptionOnly: { type: "DrugPrescriptionStatus" },
  /** https://schema.org/PreventionHealthAspect */
  PreventionHealthAspect: { type: "HealthAspectEnumeration" },
  /** https://schema.org/PrintDigitalSource */
  PrintDigitalSource: { type: "IPTCDigitalSourceEnumeration" },
  /** https://schema.org/Prion */
  Prion: { type: "InfectiousAgentClass" },
  /** https://schema.org/PrognosisHealthAspect */
  PrognosisHealthAspect: { type: "HealthAspectEnumeration" },
  /** https://schema.org/Protozoa */
  Protozoa: { type: "InfectiousAgentClass" },
  /** https://schema.org/PublicHolidays */
  PublicHolidays: { type: "DayOfWeek" },
  /** https://schema.org/Pulmonary */
  Pulmonary: { type: "MedicalSpecialty" },
  /** https://schema.org/PurchaseTypeLease */
  PurchaseTypeLease: { type: "PurchaseType" },
  /** https://schema.org/PurchaseTypeNewPurchase */
  PurchaseTypeNewPurchase: { type: "PurchaseType" },
  /** https://schema.org/PurchaseTypeTradeIn */
  PurchaseTypeTradeIn: { type: "PurchaseType" },
  /** https://schema.org/PurchaseTypeUsedPurchase */
  PurchaseTypeUsedPurchase: { type: "PurchaseType" },
  /** https://schema.org/Radiography */
  Radiography: { type: "MedicalImagingTechnique" },
  /** https://schema.org/RandomizedTrial */
  RandomizedTrial: { type: "MedicalTrialDesign" },
  /** https://schema.org/ReadPermission */
  ReadPermission: { type: "DigitalDocumentPermissionType" },
  /** https://schema.org/RearWheelDriveConfiguration */
  RearWheelDriveConfiguration: { type: "DriveWheelConfigurationValue" },
  /** https://schema.org/Recruiting */
  Recruiting: { type: "MedicalStudyStatus" },
  /** https://schema.org/ReducedRelevanceForChildrenConsideration */
  ReducedRelevanceForChildrenConsideration: { type: "AdultOrientedEnumeration" },
  /** https://schema.org/RefurbishedCondition */
  RefurbishedCondition: { type: "OfferItemCondition" },
  /** https://schema.org/Registry */
  Registry: { type: "MedicalObservationalStudyDesign" },
  /** https://schema.org/RegularPrice */
  RegularPrice: { type: "PriceTypeEnumeration" },
  /** https://schema.org/ReimbursementCap */
  ReimbursementCap: { type: "DrugCostCategory" },
  /** https://schema.org/RelatedTopicsHealthAspect */
  RelatedTopicsHealthAspect: { type: "HealthAspectEnumeration" },
  /** https://schema.org/RemixAlbum */
  RemixAlbum: { type: "MusicAlbumProductionType" },
  /** https://schema.org/Renal */
  Renal: { type: "MedicalSpecialty" },
  /** https://schema.org/RentalVehicleUsage */
  RentalVehicleUsage: { type: "CarUsageType" },
  /** https://schema.org/ReservationCancelled */
  ReservationCancelled: { type: "ReservationStatusType" },
  /** https://schema.org/ReservationConfirmed */
  ReservationConfirmed: { type: "ReservationStatusType" },
  /** https://schema.org/ReservationHold */
  ReservationHold: { type: "ReservationStatusType" },
  /** https://schema.org/ReservationPending */
  ReservationPending: { type: "ReservationStatusType" },
  /** https://schema.org/Reserved */
  Reserved: { type: "ItemAvailability" },
  /** https://schema.org/RestockingFees */
  RestockingFees: { type: "ReturnFeesEnumeration" },
  /** https://schema.org/ResultsAvailable */
  ResultsAvailable: { type: "MedicalStudyStatus" },
  /** https://schema.org/ResultsNotAvailable */
  ResultsNotAvailable: { type: "MedicalStudyStatus" },
  /** https://schema.org/Retail */
  Retail: { type: "DrugCostCategory" },
  /** https://schema.org/ReturnAtKiosk */
  ReturnAtKiosk: { type: "ReturnMethodEnumeration" },
  /** https://schema.org/ReturnByMail */
  ReturnByMail: { type: "ReturnMethodEnumeration" },
  /** https://schema.org/ReturnFeesCustomerResponsibility */
  ReturnFeesCustomerResponsibility: { type: "ReturnFeesEnumeration" },
  /** https://schema.org/ReturnInStore */
  ReturnInStore: { type: "ReturnMethodEnumeration" },
  /** https://schema.org/ReturnLabelCustomerResponsibility */
  ReturnLabelCustomerResponsibility: { type: "ReturnLabelSourceEnumeration" },
  /** https://schema.org/ReturnLabelDownloadAndPrint */
  ReturnLabelDownloadAndPrint: { type: "ReturnLabelSourceEnumeration" },
  /** https://schema.org/ReturnLabelInBox */
  ReturnLabelInBox: { type: "ReturnLabelSourceEnumeration" },
  /** https://schema.org/ReturnShippingFees */
  ReturnShippingFees: { type: "ReturnFeesEnumeration" },
  /** https://schema.org/Rheumatologic */
  Rheumatologic: { type: "MedicalSpecialty" },
  /** https://schema.org/RightHandDriving */
  RightHandDriving: { type: "SteeringPositionValue" },
  /** https://schema.org/RisksOrComplicationsHealthAspect */
  RisksOrComplicationsHealthAspect: { type: "HealthAspectEnumeration" },
  /** https://schema.org/RsvpResponseMaybe */
  RsvpResponseMaybe: { type: "RsvpResponseType" },
  /** https://schema.org/RsvpResponseNo */
  RsvpResponseNo: { type: "RsvpResponseType" },
  /** https://schema.org/RsvpResponseYes */
  RsvpResponseYes: { type: "RsvpResponseType" },
  /** https://schema.org/SRP */
  SRP: { type: "PriceTypeEnumeration" },
  /** https://schema.org/SafetyHealthAspect */
  SafetyHealthAspect: { type: "HealthAspectEnumeration" },
  /** https://schema.org/SalePrice */
  SalePrice: { type: "PriceTypeEnumeration" },
  /** https://schema.org/SatireOrParodyContent */
  SatireOrParodyContent: { type: "MediaManipulationRatingEnumeration" },
  /** https://schema.org/Saturday */
  Saturday: { type: "DayOfWeek" },
  /** https://schema.org/ScreenCaptureDigitalSource */
  ScreenCaptureDigitalSource: { type: "IPTCDigitalSourceEnumeration" },
  /** https://schema.org/ScreeningHealthAspect */
  ScreeningHealthAspect: { type: "HealthAspectEnumeration" },
  /** https://schema.org/SeatingMap */
  SeatingMap: { type: "MapCategoryType" },
  /** https://schema.org/SeeDoctorHealthAspect */
  SeeDoctorHealthAspect: { type: "HealthAspectEnumeration" },
  /** https://schema.org/SelfCareHealthAspect */
  SelfCareHealthAspect: { type: "HealthAspectEnumeration" },
  /** https://schema.org/SexualContentConsideration */
  SexualContentConsideration: { type: "AdultOrientedEnumeration" },
  /** https://schema.org/SideEffectsHealthAspect */
  SideEffectsHealthAspect: { type: "HealthAspectEnumeration" },
  /** https://schema.org/SingleBlindedTrial */
  SingleBlindedTrial: { type: "MedicalTrialDesign" },
  /** https://schema.org/SingleCenterTrial */
  SingleCenterTrial: { type: "MedicalTrialDesign" },
  /** https://schema.org/SinglePlayer */
  SinglePlayer: { type: "GamePlayMode" },
  /** https://schema.org/SingleRelease */
  SingleRelease: { type: "MusicAlbumReleaseType" },
  /** https://schema.org/SizeSystemImperial */
  SizeSystemImperial: { type: "SizeSystemEnumeration" },
  /** https://schema.org/SizeSystemMetric */
  SizeSystemMetric: { type: "SizeSystemEnumeration" },
  /** https://schema.org/Skin */
  Skin: { type: "PhysicalExam" },
  /** https://schema.org/SoldOut */
  SoldOut: { type: "ItemAvailability" },
  /** https://schema.org/SoundtrackAlbum */
  SoundtrackAlbum: { type: "MusicAlbumProductionType" },
  /** https://schema.org/SpeechPathology */
  SpeechPathology: { type: "MedicalSpecialty" },
  /** https://schema.org/SpokenWordAlbum */
  SpokenWordAlbum: { type: "MusicAlbumProductionType" },
  /** https://schema.org/StagedContent */
  StagedContent: { type: "MediaManipulationRatingEnumeration" },
  /** https://schema.org/StagesHealthAspect */
  StagesHealthAspect: { type: "HealthAspectEnumeration" },
  /** https://schema.org/StoreCreditRefund */
  StoreCreditRefund: { type: "RefundTypeEnumeration" },
  /** https://schema.org/StrengthTraining */
  StrengthTraining: { type: "PhysicalActivityCategory" },
  /** https://schema.org/StrikethroughPrice */
  StrikethroughPrice: { type: "PriceTypeEnumeration" },
  /** https://schema.org/StudioAlbum */
  StudioAlbum: { type: "MusicAlbumProductionType" },
  /** https://schema.org/Subscription */
  Subscription: { type: "PriceComponentTypeEnumeration" },
  /** https://schema.org/Sunday */
  Sunday: { type: "DayOfWeek" },
  /** https://schema.org/Surgical */
  Surgical: { type: "MedicalSpecialty" },
  /** https://schema.org/Suspended */
  Suspended: { type: "MedicalStudyStatus" },
  /** https://schema.org/SymptomsHealthAspect */
  SymptomsHealthAspect: { type: "HealthAspectEnumeration" },
  /** https://schema.org/TaxiVehicleUsage */
  TaxiVehicleUsage: { type: "CarUsageType" },
  /** https://schema.org/Terminated */
  Terminated: { type: "MedicalStudyStatus" },
  /** https://schema.org/Therapeutic */
  Therapeutic: { type: "MedicalDevicePurpose" },
  /** https://schema.org/Throat */
  Throat: { type: "PhysicalExam" },
  /** https://schema.org/Thursday */
  Thursday: { type: "DayOfWeek" },
  /** https://schema.org/TierBenefitLoyaltyPoints */
  TierBenefitLoyaltyPoints: { type: "TierBenefitEnumeration" },
  /** https://schema.org/TierBenefitLoyaltyPrice */
  TierBenefitLoyaltyPrice: { type: "TierBenefitEnumeration" },
  /** https://schema.org/TierBenefitLoyaltyReturns */
  TierBenefitLoyaltyReturns: { type: "TierBenefitEnumeration" },
  /** https://schema.org/TierBenefitLoyaltyShipping */
  TierBenefitLoyaltyShipping: { type: "TierBenefitEnumeration" },
  /** https://schema.org/TobaccoNicotineConsideration */
  TobaccoNicotineConsideration: { type: "AdultOrientedEnumeration" },
  /** https://schema.org/TollFree */
  TollFree: { type: "ContactPointOption" },
  /** https://schema.org/Toxicologic */
  Toxicologic: { type: "MedicalSpecialty" },
  /** https://schema.org/TraditionalChinese */
  TraditionalChinese: { type: "MedicineSystem" },
  /** https://schema.org/TrainedAlgorithmicMediaDigitalSource */
  TrainedAlgorithmicMediaDigitalSource: { type: "IPTCDigitalSourceEnumeration" },
  /** https://schema.org/TransformedContent */
  TransformedContent: { type: "MediaManipulationRatingEnumeration" },
  /** https://schema.org/TransitMap */
  TransitMap: { type: "MapCategoryType" },
  /** https://schema.org/TreatmentsHealthAspect */
  TreatmentsHealthAspect: { type: "HealthAspectEnumeration" },
  /** https://schema.org/TripleBlindedTrial */
  TripleBlindedTrial: { type: "MedicalTrialDesign" },
  /** https://schema.org/True */
  True: { type: "Boolean" },
  /** https://schema.org/Tuesday */
  Tuesday: { type: "DayOfWeek" },
  /** https://schema.org/TypesHealthAspect */
  TypesHealthAspect: { type: "HealthAspectEnumeration" },
  /** https://schema.org/UKTrust */
  UKTrust: { type: "UKNonprofitType" },
  /** https://schema.org/Ultrasound */
  Ultrasound: { type: "MedicalImagingTechnique" },
  /** https://schema.org/UnclassifiedAdultConsideration */
  UnclassifiedAdultConsideration: { type: "AdultOrientedEnumeration" },
  /** https://schema.org/UnemploymentSupport */
  UnemploymentSupport: { type: "GovernmentBenefitsType" },
  /** https://schema.org/UnincorporatedAssociationCharity */
  UnincorporatedAssociationCharity: { type: "UKNonprofitType" },
  /** https://schema.org/UnofficialLegalValue */
  UnofficialLegalValue: { type: "LegalValueLevel" },
  /** https://schema.org/Urologic */
  Urologic: { type: "MedicalSpecialty" },
  /** https://schema.org/UsageOrScheduleHealthAspect */
  UsageOrScheduleHealthAspect: { type: "HealthAspectEnumeration" },
  /** https://schema.org/UsedCondition */
  UsedCondition: { type: "OfferItemCondition" },
  /** https://schema.org/VeganDiet */
  VeganDiet: { type: "RestrictedDiet" },
  /** https://schema.org/VegetarianDiet */
  VegetarianDiet: { type: "RestrictedDiet" },
  /** https://schema.org/VenueMap */
  VenueMap: { type: "MapCategoryType" },
  /** https://schema.org/VinylFormat */
  VinylFormat: { type: "MusicReleaseFormatType" },
  /** https://schema.org/ViolenceConsideration */
  ViolenceConsideration: { type: "AdultOrientedEnumeration" },
  /** https://schema.org/VirtualRecordingDigitalSource */
  VirtualRecordingDigitalSource: { type: "IPTCDigitalSourceEnumeration" },
  /** https://schema.org/Virus */
  Virus: { type: "InfectiousAgentClass" },
  /** https://schema.org/WeaponConsideration */
  WeaponConsideration: { type: "AdultOrientedEnumeration" },
  /** https://schema.org/WearableMeasurementBack */
  WearableMeasurementBack: { type: "WearableMeasurementTypeEnumeration" },
  /** https://schema.org/WearableMeasurementChestOrBust */
  WearableMeasurementChestOrBust: { type: "WearableMeasurementTypeEnumeration" },
  /** https://schema.org/WearableMeasurementCollar */
  WearableMeasurementCollar: { type: "WearableMeasurementTypeEnumeration" },
  /** https://schema.org/WearableMeasurementCup */
  WearableMeasurementCup: { type: "WearableMeasurementTypeEnumeration" },
  /** https://schema.org/WearableMeasurementHeight */
  WearableMeasurementHeight: { type: "WearableMeasurementTypeEnumeration" },
  /** https://schema.org/WearableMeasurementHips */
  WearableMeasurementHips: { type: "WearableMeasurementTypeEnumeration" },
  /** https://schema.org/WearableMeasurementInseam */
  WearableMeasurementInseam: { type: "WearableMeasurementTypeEnumeration" },
  /** https://schema.org/WearableMeasurementLength */
  WearableMeasurementLength: { type: "WearableMeasurementTypeEnumeration" },
  /** https://schema.org/WearableMeasurementOutsideLeg */
  WearableMeasurementOutsideLeg: { type: "WearableMeasurementTypeEnumeration" },
  /** https://schema.org/WearableMeasurementSleeve */
  WearableMeasurementSleeve: { type: "WearableMeasurementTypeEnumeration" },
  /** https://schema.org/WearableMeasurementWaist */
  WearableMeasurementWaist: { type: "WearableMeasurementTypeEnumeration" },
  /** https://schema.org/WearableMeasurementWidth */
  WearableMeasurementWidth: { type: "WearableMeasurementTypeEnumeration" },
  /** https://schema.org/WearableSizeGroupBig */
  WearableSizeGroupBig: { type: "WearableSizeGroupEnumeration" },
  /** https://schema.org/WearableSizeGroupBoys */
  WearableSizeGroupBoys: { type: "WearableSizeGroupEnumeration" },
  /** https://schema.org/WearableSizeGroupExtraShort */
  WearableSizeGroupExtraShort: { type: "WearableSizeGroupEnumeration" },
  /** https://schema.org/WearableSizeGroupExtraTall */
  WearableSizeGroupExtraTall: { type: "WearableSizeGroupEnumeration" },
  /** https://schema.org/WearableSizeGroupGirls */
  WearableSizeGroupGirls: { type: "WearableSizeGroupEnumeration" },
  /** https://schema.org/WearableSizeGroupHusky */
  WearableSizeGroupHusky: { type: "WearableSizeGroupEnumeration" },
  /** https://schema.org/WearableSizeGroupInfants */
  WearableSizeGroupInfants: { type: "WearableSizeGroupEnumeration" },
  /** https://schema.org/WearableSizeGroupJuniors */
  WearableSizeGroupJuniors: { type: "WearableSizeGroupEnumeration" },
  /** https://schema.org/WearableSizeGroupMaternity */
  WearableSizeGroupMaternity: { type: "WearableSizeGroupEnumeration" },
  /** https://schema.org/WearableSizeGroupMens */
  WearableSizeGroupMens: { type: "WearableSizeGroupEnumeration" },
  /** https://schema.org/WearableSizeGroupMisses */
  WearableSizeGroupMisses: { type: "WearableSizeGroupEnumeration" },
  /** https://schema.org/WearableSizeGroupPetite */
  WearableSizeGroupPetite: { type: "WearableSizeGroupEnumeration" },
  /** https://schema.org/WearableSizeGroupPlus */
  WearableSizeGroupPlus: { type: "WearableSizeGroupEnumeration" },
  /** https://schema.org/WearableSizeGroupRegular */
  WearableSizeGroupRegular: { type: "WearableSizeGroupEnumeration" },
  /** https://schema.org/WearableSizeGroupShort */
  WearableSizeGroupShort: { type: "WearableSizeGroupEnumeration" },
  /** https://schema.org/WearableSizeGroupTall */
  WearableSizeGroupTall: { type: "WearableSizeGroupEnumeration" },
  /** https://schema.org/WearableSizeGroupWomens */
  WearableSizeGroupWomens: { type: "WearableSizeGroupEnumeration" },
  /** https://schema.org/WearableSizeSystemAU */
  WearableSizeSystemAU: { type: "WearableSizeSystemEnumeration" },
  /** https://schema.org/WearableSizeSystemBR */
  WearableSizeSystemBR: { type: "WearableSizeSystemEnumeration" },
  /** https://schema.org/WearableSizeSystemCN */
  WearableSizeSystemCN: { type: "WearableSizeSystemEnumeration" },
  /** https://schema.org/WearableSizeSystemContinental */
  WearableSizeSystemContinental: { type: "WearableSizeSystemEnumeration" },
  /** https://schema.org/WearableSizeSystemDE */
  WearableSizeSystemDE: { type: "WearableSizeSystemEnumeration" },
  /** https://schema.org/WearableSizeSystemEN13402 */
  WearableSizeSystemEN13402: { type: "WearableSizeSystemEnumeration" },
  /** https://schema.org/WearableSizeSystemEurope */
  WearableSizeSystemEurope: { type: "WearableSizeSystemEnumeration" },
  /** https://schema.org/WearableSizeSystemFR */
  WearableSizeSystemFR: { type: "WearableSizeSystemEnumeration" },
  /** https://schema.org/WearableSizeSystemGS1 */
  WearableSizeSystemGS1: { type: "WearableSizeSystemEnumeration" },
  /** https://schema.org/WearableSizeSystemIT */
  WearableSizeSystemIT: { type: "WearableSizeSystemEnumeration" },
  /** https://schema.org/WearableSizeSystemJP */
  WearableSizeSystemJP: { type: "WearableSizeSystemEnumeration" },
  /** https://schema.org/WearableSizeSystemMX */
  WearableSizeSystemMX: { type: "WearableSizeSystemEnumeration" },
  /** https://schema.org/WearableSizeSystemUK */
  WearableSizeSystemUK: { type: "WearableSizeSystemEnumeration" },
  /** https://schema.org/WearableSizeSystemUS */
  WearableSizeSystemUS: { type: "WearableSizeSystemEnumeration" },
  /** https://schema.org/Wednesday */
  Wednesday: { type: "DayOfWeek" },
  /** https://schema.org/WesternConventional */
  WesternConventional: { type: "MedicineSystem" },
  /** https://schema.org/Wholesale */
  Wholesale: { type: "DrugCostCategory" },
  /** https://schema.org/Withdrawn */
  Withdrawn: { type: "MedicalStudyStatus" },
  /** https://schema.org/WritePermission */
  WritePermission: { type: "DigitalDocumentPermissionType" },
  /** https://schema.org/XRay */
  XRay: { type: "MedicalImagingTechnique" },
  /** https://schema.org/ZoneBoardingPolicy */
  ZoneBoardingPolicy: { type: "BoardingPolicyType" },
} as const;

export const restOfContext: JsonObject = {
  type: "@type",
  id: "@id",
  HTML: {"@id":"rdf:HTML"},
  "@vocab": "http://schema.org/",
  brick: "https://brickschema.org/schema/Brick#",
  csvw: "http://www.w3.org/ns/csvw#",
  dc: "http://purl.org/dc/elements/1.1/",
  dcat: "http://www.w3.org/ns/dcat#",
  dcmitype: "http://purl.org/dc/dcmitype/",
  dcterms: "http://purl.org/dc/terms/",
  dcam: "http://purl.org/dc/dcam/",
  doap: "http://usefulinc.com/ns/doap#",
  foaf: "http://xmlns.com/foaf/0.1/",
  odrl: "http://www.w3.org/ns/odrl/2/",
  org: "http://www.w3.org/ns/org#",
  owl: "http://www.w3.org/2002/07/owl#",
  prof: "http://www.w3.org/ns/dx/prof/",
  prov: "http://www.w3.org/ns/prov#",
  qb: "http://purl.org/linked-data/cube#",
  rdf: "http://www.w3.org/1999/02/22-rdf-syntax-ns#",
  rdfs: "http://www.w3.org/2000/01/rdf-schema#",
  schema: "http://schema.org/",
  sh: "http://www.w3.org/ns/shacl#",
  skos: "http://www.w3.org/2004/02/skos/core#",
  sosa: "http://www.w3.org/ns/sosa/",
  ssn: "http://www.w3.org/ns/ssn/",
  time: "http://www.w3.org/2006/time#",
  vann: "http://purl.org/vocab/vann/",
  void: "http://rdfs.org/ns/void#",
  xsd: "http://www.w3.org/2001/XMLSchema#",
  xml: "http://www.w3.org/XML/1998/namespace",
  dct: "http://purl.org/dc/terms/",
  dctype: "http://purl.org/dc/dcmitype/",
  "cmns-cls": "https://www.omg.org/spec/Commons/Classifiers/",
  "cmns-col": "https://www.omg.org/spec/Commons/Collections/",
  "cmns-dt": "https://www.omg.org/spec/Commons/DatesAndTimes/",
  "cmns-ge": "https://www.omg.org/spec/Commons/GeopoliticalEntities/",
  "cmns-id": "https://www.omg.org/spec/Commons/Identifiers/",
  "cmns-loc": "https://www.omg.org/spec/Commons/Locations/",
  "cmns-q": "https://www.omg.org/spec/Commons/Quantities/",
  "cmns-txt": "https://www.omg.org/spec/Commons/Text/",
  "lcc-3166-1": "https://www.omg.org/spec/LCC/Countries/ISO3166-1-CountryCodes/",
  "lcc-4217": "https://www.omg.org/spec/LCC/Countries/ISO4217-CurrencyCodes/",
  "lcc-lr": "https://www.omg.org/spec/LCC/Languages/LanguageRepresentation/",
  "fibo-be-corp-corp": "https://spec.edmcouncil.org/fibo/ontology/BE/Corporations/Corporations/",
  "fibo-be-ge-ge": "https://spec.edmcouncil.org/fibo/ontology/BE/GovernmentEntities/GovernmentEntities/",
  "fibo-be-le-cb": "https://spec.edmcouncil.org/fibo/ontology/BE/LegalEntities/CorporateBodies/",
  "fibo-be-le-lp": "https://spec.edmcouncil.org/fibo/ontology/BE/LegalEntities/LegalPersons/",
  "fibo-be-nfp-nfp": "https://spec.edmcouncil.org/fibo/ontology/BE/NotForProfitOrganizations/NotForProfitOrganizations/",
  "fibo-be-oac-cctl": "https://spec.edmcouncil.org/fibo/ontology/BE/OwnershipAndControl/CorporateControl/",
  "fibo-fbc-dae-dbt": "https://spec.edmcouncil.org/fibo/ontology/FBC/DebtAndEquities/Debt/",
  "fibo-fbc-pas-fpas": "https://spec.edmcouncil.org/fibo/ontology/FBC/ProductsAndServices/FinancialProductsAndServices/",
  "fibo-fnd-acc-cur": "https://spec.edmcouncil.org/fibo/ontology/FND/Accounting/CurrencyAmount/",
  "fibo-fnd-agr-ctr": "https://spec.edmcouncil.org/fibo/ontology/FND/Agreements/Contracts/",
  "fibo-fnd-arr-doc": "https://spec.edmcouncil.org/fibo/ontology/FND/Arrangements/Documents/",
  "fibo-fnd-arr-lif": "https://spec.edmcouncil.org/fibo/ontology/FND/Arrangements/Lifecycles/",
  "fibo-fnd-dt-oc": "https://spec.edmcouncil.org/fibo/ontology/FND/DatesAndTimes/Occurrences/",
  "fibo-fnd-org-org": "https://spec.edmcouncil.org/fibo/ontology/FND/Organizations/Organizations/",
  "fibo-fnd-pas-pas": "https://spec.edmcouncil.org/fibo/ontology/FND/ProductsAndServices/ProductsAndServices/",
  "fibo-fnd-plc-adr": "https://spec.edmcouncil.org/fibo/ontology/FND/Places/Addresses/",
  "fibo-fnd-plc-fac": "https://spec.edmcouncil.org/fibo/ontology/FND/Places/Facilities/",
  "fibo-fnd-plc-loc": "https://spec.edmcouncil.org/fibo/ontology/FND/Places/Locations/",
  "fibo-fnd-pty-pty": "https://spec.edmcouncil.org/fibo/ontology/FND/Parties/Parties/",
  "fibo-fnd-rel-rel": "https://spec.edmcouncil.org/fibo/ontology/FND/Relations/Relations/",
  "fibo-pay-ps-ps": "https://spec.edmcouncil.org/fibo/ontology/PAY/PaymentServices/PaymentServices/",
  "gleif-L1": "https://www.gleif.org/ontology/L1/",
  gs1: "https://ref.gs1.org/voc/",
  "lcc-cr": "https://www.omg.org/spec/LCC/Countries/CountryRepresentation/",
  unece: "http://unece.org/vocab#",
  vcard: "http://www.w3.org/2006/vcard/ns#",
  bibo: "http://purl.org/ontology/bibo/",
  sarif: "http://sarif.info/",
  lrmoo: "http://iflastandards.info/ns/lrm/lrmoo/",
  snomed: "http://purl.bioontology.org/ontology/SNOMEDCT/",
  eli: "http://data.europa.eu/eli/ontology#",
  hydra: "http://www.w3.org/ns/hydra/core#",
  mo: "http://purl.org/ontology/mo/",
  og: "http://ogp.me/ns#",
  DeliveryTimeSettings: {"@id":"schema:DeliveryTimeSettings"},
  ProductReturnEnumeration: {"@id":"schema:ProductReturnEnumeration"},
  ProductReturnFiniteReturnWindow: {"@id":"schema:ProductReturnFiniteReturnWindow"},
  ProductReturnNotPermitted: {"@id":"schema:ProductReturnNotPermitted"},
  ProductReturnPolicy: {"@id":"schema:ProductReturnPolicy"},
  ProductReturnUnlimitedWindow: {"@id":"schema:ProductReturnUnlimitedWindow"},
  ProductReturnUnspecified: {"@id":"schema:ProductReturnUnspecified"},
  StupidType: {"@id":"schema:StupidType"},
  hasProductReturnPolicy: {"@id":"schema:hasProductReturnPolicy"},
  productReturnDays: {"@id":"schema:productReturnDays"},
  productReturnLink: {"@id":"schema:productReturnLink","@type":"@id"},
  shippingLabel: {"@id":"schema:shippingLabel"},
  shippingSettingsLink: {"@id":"schema:shippingSettingsLink","@type":"@id"},
  stupidProperty: {"@id":"schema:stupidProperty"},
  transitTimeLabel: {"@id":"schema:transitTimeLabel"},
  variablesMeasured: {"@id":"schema:variablesMeasured"},
};
